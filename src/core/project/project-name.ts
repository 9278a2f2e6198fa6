/** The name becomes that of files, and a word in comments. */
export const PROJECT_NAME = /^[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}$/;
export const PROJECT_NAME_RULE = "up to 64 ASCII letters, digits, _ . and -, and not start with . or -";
