package org.statport.imsl.print;

import org.statport.imsl.Tag;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.call.LibraryLocal;

/**
 * One thread's page size and matrix options, with their routines {@code imsls_page} and {@code imsls_write_options}.
 */
public final class PrintSettings {
    public static final ImslRoutine PAGE = ImslRoutine
            .untyped("void", "page", "Imsls_page_options option, int *page_attribute", PrintSettings::page)
            .assuming("Matrix layout");
    public static final ImslRoutine WRITE_OPTIONS = ImslRoutine
            .untyped("void", "write_options", "Imsls_write_options option, int *option_value",
                    PrintSettings::writeOptions)
            .assuming("Matrix layout");

    private static final LibraryLocal<PrintSettings> CURRENT = new LibraryLocal<>(PrintSettings::new);

    static final int NO_PAGING = -2;
    static final int PAGE_PER_CALL = -1;
    private static final int MIN_PAGE = 10;
    private static final int DEFAULT_ROW_WRAP = 1000;

    int pageWidth = 78;
    int pageLength = 60;
    int centering;
    int rowWrap = DEFAULT_ROW_WRAP;
    /** From 0 up, the lines of the current page that are used; 0 starts a new one. */
    int paging = NO_PAGING;

    int nanChar;
    int titlePage;
    int format;

    static PrintSettings of(ImslCall call) {
        return CURRENT.get(call.library());
    }

    private static void page(ImslCall call) {
        PrintSettings settings = of(call);
        String value = "page_attribute";
        call.require(value);
        Tag option = call.option();
        switch (option) {
            case IMSLS_SET_PAGE_WIDTH -> settings.pageWidth = call.atLeast(value, MIN_PAGE);
            case IMSLS_SET_PAGE_LENGTH -> settings.pageLength = call.atLeast(value, MIN_PAGE);
            case IMSLS_GET_PAGE_WIDTH -> call.putValue(value, settings.pageWidth);
            case IMSLS_GET_PAGE_LENGTH -> call.putValue(value, settings.pageLength);
            default -> throw call.notAnOption();
        }
    }

    private static void writeOptions(ImslCall call) {
        PrintSettings settings = of(call);
        String value = "option_value";
        Tag option = call.option();
        if (option != Tag.IMSLS_SET_DEFAULTS) {
            call.require(value);
        }
        switch (option) {
            case IMSLS_SET_DEFAULTS -> settings.resetWriteOptions();
            case IMSLS_SET_CENTERING -> settings.centering = call.within(value, 0, 1, 0);
            case IMSLS_SET_ROW_WRAP -> settings.rowWrap = call.atLeast(value, 0);
            case IMSLS_SET_PAGING -> settings.paging = call.atLeast(value, NO_PAGING);
            case IMSLS_SET_NAN_CHAR -> settings.nanChar = call.within(value, 0, 1, 0);
            case IMSLS_SET_TITLE_PAGE -> settings.titlePage = call.within(value, 0, 1, 0);
            case IMSLS_SET_FORMAT -> settings.format = call.within(value, 0, 2, 0);
            case IMSLS_GET_CENTERING -> call.putValue(value, settings.centering);
            case IMSLS_GET_ROW_WRAP -> call.putValue(value, settings.rowWrap);
            case IMSLS_GET_PAGING -> call.putValue(value, settings.paging);
            case IMSLS_GET_NAN_CHAR -> call.putValue(value, settings.nanChar);
            case IMSLS_GET_TITLE_PAGE -> call.putValue(value, settings.titlePage);
            case IMSLS_GET_FORMAT -> call.putValue(value, settings.format);
            default -> throw call.notAnOption();
        }
    }

    private void resetWriteOptions() {
        centering = 0;
        rowWrap = DEFAULT_ROW_WRAP;
        paging = NO_PAGING;
        nanChar = 0;
        titlePage = 0;
        format = 0;
    }
}
