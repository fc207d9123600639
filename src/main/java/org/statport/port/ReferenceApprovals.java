package org.statport.port;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.approvaltests.core.ApprovalFailureReporter;
import org.approvaltests.core.Options;
import org.approvaltests.core.VerifyResult;

/**
 * A {@link Comparison} as a comparator and reporter for ApprovalTests, which your own project must depend on.
 *
 * <pre>{@code
 * Approvals.verify(output, new ReferenceApprovals(Comparison.digitForDigit()).options());
 * }</pre>
 */
@SuppressWarnings("exports") // Requiring the module transitively would force it on every user.
public final class ReferenceApprovals implements ApprovalFailureReporter {
    private final Comparison comparison;

    /**
     * Uses this comparison for verdicts and reports.
     *
     * @param comparison what counts as a difference
     */
    public ReferenceApprovals(Comparison comparison) {
        this.comparison = Objects.requireNonNull(comparison, "comparison");
    }

    /** Returns options with this comparator and this reporter. */
    public Options options() {
        return new Options(this).withComparator(this::compare);
    }

    /**
     * The comparator. Trouble, such as a missing approved file or two empty ones, is a failure.
     *
     * @param received the output to check
     * @param approved the expected output
     */
    public VerifyResult compare(File received, File approved) {
        try {
            return VerifyResult.from(comparison.compare(approved.toPath(), received.toPath()).matches());
        } catch (IOException reportedNext) {
            return VerifyResult.FAILURE;
        }
    }

    /**
     * The reporter: prints the differences or the trouble to {@link System#err}, and opens no tool.
     *
     * @param received the path of the output to check
     * @param approved the path of the expected output
     */
    @Override
    public boolean report(String received, String approved) {
        try {
            System.err.println(approved + ":\n" + comparison.compare(Path.of(approved), Path.of(received)));
        } catch (IOException e) {
            System.err.println(e.getMessage());
        }
        return true;
    }
}
