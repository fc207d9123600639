package org.statport.call;

/** What a routine has been checked against. docs/compatibility.md explains each kind. */
public enum Evidence {
    TEXT("Text"),
    FIGURES("Figures"),
    RECALLED("Recalled"),
    R("R"),
    MPMATH("mpmath"),
    NIST("NIST");

    private final String label;

    Evidence(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
