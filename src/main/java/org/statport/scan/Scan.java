package org.statport.scan;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.statport.scan.Finding.Answer;
import org.statport.scan.Mentions.Tally;
import org.statport.scan.Names.Kind;
import org.statport.text.TextDecoder;

/** What some source trees use of the vendors' libraries. */
public final class Scan {
    private static final int NOTICE_BYTES = 2048;
    private static final int LARGEST_PADDED = 1 << 23;
    private static final Pattern VENDOR_NOTICE = Pattern
            .compile("(?is)copyright.{0,80}(?:numerical algorithms group|visual numerics|rogue wave|imsl,? inc)");
    /** More prototypes of a vendor's routines than a user would write out. */
    private static final int PROTOTYPES_OF_A_COPY = 20;

    private final Offer offer = new Offer();
    private final SortedMap<String, String> unread = new TreeMap<>();
    private final SortedSet<String> vendorHeaders = new TreeSet<>();
    private final SortedSet<String> ownNames = new TreeSet<>();
    private final List<Finding> findings = new ArrayList<>();
    private int filesRead;

    private Scan() {}

    /**
     * Reads the trees.
     *
     * @throws IOException if a path does not exist, or no source file can be read
     */
    public static Scan of(List<Path> paths) throws IOException {
        Scan scan = new Scan();
        List<Path> files = SourceTree.list(paths, (path, why) -> scan.unread.put(path.toString(), why));
        PastingMacros pasting = new PastingMacros();
        Mentions all = scan.read(files, new PastingMacros(), pasting);
        // A macro may be used in a file that comes before its header, so the few trees that have one are read twice.
        if (!pasting.isEmpty()
                && (all.pastesVendorName || all.uses.keySet().stream().anyMatch(use -> Names.isStem(use.name())))) {
            all = scan.read(files, pasting, new PastingMacros());
        }
        if (scan.filesRead == 0) {
            String first = scan.unread.isEmpty() ? ""
                    : " " + scan.unread.firstKey() + ": " + scan.unread.get(scan.unread.firstKey()) + ".";
            throw new IOException("there is no C or C++ source file to read in " + paths + "." + first);
        }
        scan.conclude(all);
        return scan;
    }

    private Mentions read(List<Path> files, PastingMacros known, PastingMacros found) {
        Mentions all = new Mentions();
        filesRead = 0;
        for (Path file : files) {
            try {
                Mentions mentions = mentionsIn(file, known, found);
                if (isVendorHeader(file, mentions)) {
                    vendorHeaders.add(file.toString());
                } else {
                    all.addAll(mentions);
                    filesRead++;
                }
            } catch (IOException e) {
                unread.put(file.toString(), SourceTree.reason(e).replaceFirst("\\.$", ""));
            }
        }
        return all;
    }

    private static Mentions mentionsIn(Path file, PastingMacros known, PastingMacros found) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return mentionsIn(in, file, known, found);
        } catch (IOException e) {
            // Old transfers pad a file with NUL, which would make it pass for binary.
            byte[] bytes = Files.size(file) <= LARGEST_PADDED ? Files.readAllBytes(file) : new byte[0];
            int length = bytes.length;
            while (length > 0 && bytes[length - 1] == 0) {
                length--;
            }
            if (length == bytes.length) {
                throw e;
            }
            return mentionsIn(new ByteArrayInputStream(bytes, 0, length), file, known, found);
        }
    }

    private static Mentions mentionsIn(InputStream in, Path file, PastingMacros known, PastingMacros found)
            throws IOException {
        Lexer lexer = new Lexer(new SourceText(new TextDecoder(in::readNBytes, "it")));
        return new FileScanner(lexer, file.toString(), known, found).scan();
    }

    private static boolean isVendorHeader(Path file, Mentions mentions) throws IOException {
        if (!SourceTree.isHeader(file)) {
            return false;
        }
        if (Names.headerOf(file.toString()) != null
                || mentions.prototypes.stream().filter(Names::isDistinctive).count() >= PROTOTYPES_OF_A_COPY) {
            return true;
        }
        if (mentions.prototypes.isEmpty() && mentions.defined.isEmpty()) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return VENDOR_NOTICE.matcher(new String(in.readNBytes(NOTICE_BYTES), StandardCharsets.ISO_8859_1)).find();
        }
    }

    private void conclude(Mentions all) {
        Map<String, Tally> byName = new TreeMap<>();
        all.uses.forEach((use, tally) -> {
            if (isOwn(use.name(), all)) {
                ownNames.add(use.name());
            } else if (offer.refuses(use.routine(), use.name()) && !isOwn(use.routine(), all)) {
                findings.add(new Finding(Kind.TAG, use.name(), tally,
                        Answer.lacking(use.routine() + " refuses it in Statport.")));
            } else {
                byName.computeIfAbsent(use.name(), unused -> new Tally()).add(tally);
            }
        });
        if (byName.keySet().stream().allMatch(name -> Names.isImsl(name) || Names.isNagCode(name))) {
            byName.keySet().removeIf(Names::isNagCode);
        }
        byName.forEach((name, tally) -> {
            Kind kind = name.contains(".") ? Kind.HEADER
                    : offer.kindOf(name, Objects.requireNonNull(Names.kindOf(name)));
            findings.add(new Finding(kind, name, tally, offer.answer(kind, name)));
        });
        findings.sort(Comparator.comparing(Finding::kind)
                .thenComparing(Finding::name)
                .thenComparing(finding -> finding.answer().advice()));
    }

    /** A user may well write out a vendor's prototype, but not under a name that is neither offered nor typical. */
    private boolean isOwn(String name, Mentions all) {
        if (all.wrapped.contains(name)) {
            return false;
        }
        return all.defined.contains(name) || (!offer.has(name)
                && (all.declared.contains(name) || (all.prototypes.contains(name) && !Names.isDistinctive(name))));
    }

    public boolean allOffered() {
        return findings.stream().allMatch(finding -> finding.answer().offered());
    }

    public List<String> text() {
        return TextReport.lines(this);
    }

    public List<String> json() {
        return JsonReport.lines(this);
    }

    String verdict() {
        List<Finding> routines = findings(Kind.ROUTINE);
        long lacking = routines.stream().filter(finding -> !finding.answer().offered()).count();
        long others = findings.stream().filter(finding -> !finding.answer().offered()).count() - lacking;
        String where = counted(filesRead, "file")
                + (unread.isEmpty() ? "." : "; " + unread.size() + " more could not be read.");
        if (findings.isEmpty()) {
            return "Nothing of IMSL or NAG is used in " + where;
        }
        if (allOffered()) {
            return "All is offered: " + counted(routines.size(), "routine") + " in " + where;
        }
        return "Not all is offered: " + lacking + " of " + counted(routines.size(), "routine") + " and "
                + counted(others, "other name") + " are missing, in " + where;
    }

    static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    List<Finding> findings(Kind kind) {
        return findings.stream().filter(finding -> finding.kind() == kind).toList();
    }

    int filesRead() {
        return filesRead;
    }

    /** By path, with the reason. */
    SortedMap<String, String> unread() {
        return unread;
    }

    SortedSet<String> vendorHeaders() {
        return vendorHeaders;
    }

    SortedSet<String> ownNames() {
        return ownNames;
    }
}
