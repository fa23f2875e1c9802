package org.lpgrade.assignment;

/** The languages of the wording in templates/. */
public enum Language {
    EN,
    RU
}
