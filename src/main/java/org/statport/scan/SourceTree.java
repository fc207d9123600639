package org.statport.scan;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** The C and C++ files under some paths, each once however many links lead to it. */
final class SourceTree {
    private static final String HEADERS = "h|hh|hpp|hxx|h\\+\\+|cuh";
    /** VMS puts a version after the extension. */
    private static final Pattern SOURCE = Pattern.compile("(?is).*\\.(?:" + HEADERS
            + "|c|cc|cp|cpp|cxx|c\\+\\+|cppm|ixx|inc|inl|ipp|tcc|tpp|txx|cu|mm|pc|ec|i|ii|y|l|h\\.in)(?:;\\d+)?");
    private static final Pattern HEADER = Pattern.compile("(?is).*\\.(?:" + HEADERS + ")(?:;\\d+)?");
    private static final Set<String> VERSION_CONTROL = Set.of(".git", ".svn", ".hg");

    private final List<Path> files = new ArrayList<>();
    private final Set<Object> seen = new HashSet<>();
    private final BiConsumer<Path, String> unread;

    private SourceTree(BiConsumer<Path, String> unread) {
        this.unread = unread;
    }

    /**
     * Lists the files in order. One that is named itself counts whatever its extension.
     *
     * @param unread hears of each file or folder that cannot be read, and why
     * @throws IOException if one of the paths themselves does not exist
     */
    static List<Path> list(List<Path> roots, BiConsumer<Path, String> unread) throws IOException {
        SourceTree tree = new SourceTree(unread);
        for (Path root : roots) {
            if (!Files.exists(root)) {
                throw new IOException(root + " does not exist.");
            }
            tree.walk(root);
        }
        tree.files.sort(Comparator.comparing(Path::toString));
        return tree.files;
    }

    static boolean isHeader(Path file) {
        return HEADER.matcher(file.toString()).matches();
    }

    static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (e instanceof NoSuchFileException) {
            return "it leads nowhere";
        }
        return String.valueOf(e instanceof FileSystemException fault ? fault.getReason() : e.getMessage());
    }

    /** Links wait until the end, so that a file is reported under its real name. */
    private void walk(Path root) {
        Deque<Path> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Path path = pending.pop();
            boolean wanted = path.equals(root) || SOURCE.matcher(path.toString()).matches();
            try {
                BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
                if (attributes.isDirectory()) {
                    wanted = true;
                    if (isNew(path, attributes)) {
                        enter(path, pending);
                    }
                } else if (wanted && !attributes.isRegularFile()) {
                    unread.accept(path, "it is not an ordinary file");
                } else if (wanted && isNew(path, attributes)) {
                    files.add(path);
                }
            } catch (IOException e) {
                if (wanted || e instanceof AccessDeniedException) {
                    unread.accept(path, reason(e));
                }
            }
        }
    }

    private boolean isNew(Path path, BasicFileAttributes attributes) throws IOException {
        return seen.add(attributes.fileKey() != null ? attributes.fileKey() : path.toRealPath());
    }

    private static void enter(Path folder, Deque<Path> pending) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder,
                entry -> !VERSION_CONTROL.contains(String.valueOf(entry.getFileName())))) {
            listing.forEach(entries::add);
        } catch (DirectoryIteratorException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        entries.sort(Comparator.reverseOrder());
        for (Path entry : entries) {
            if (Files.isSymbolicLink(entry)) {
                pending.addLast(entry);
            } else {
                pending.push(entry);
            }
        }
    }
}
