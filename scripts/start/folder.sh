# shellcheck shell=sh
# The folder names from below which Java cannot run.

# Ends the script with one line about a folder and its fault.
refuse_folder() {
    case $1 in *[[:cntrl:]]*) set -- "$(printf %s "$1" | LC_ALL=C tr '[:cntrl:]' '?')" "$2" ;; esac
    printf 'pento: cannot run from %s: %s; rename that folder, or move Pentomino\n' "$1" "$2" >&2
    exit 2
}

require_usable_folder() {
    case $1/ in
        *:*) refuse_folder "$1" "Java takes the ':' in a folder's name for the end of a path" ;;
        *!/*) refuse_folder "$1" "Java takes a folder whose name ends in '!' for a jar" ;;
        # Not ranges, whose meaning depends on the locale. Plain names are spared the cost of grep.
        *[!abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/._+\ -]*)
            utf8_up_to_three_bytes=$(printf '([^\200-\377]|[\302-\337][\200-\277]|[\340-\357][\200-\277]{2})*')
            if LC_ALL=C grep -Eqvx "$utf8_up_to_three_bytes" 2>/dev/null <<END; then
$1
END
                is_named_in_legacy_locale "$1" ||
                    refuse_folder "$1" "Java cannot load its classes below a name that has an emoji or is not UTF-8"
            fi
            ;;
    esac
}

# Whether the user's locale is installed, is neither UTF-8 nor ASCII, and can spell the name.
is_named_in_legacy_locale() {
    charset=$(locale charmap 2>/dev/null) && [ "$charset" != UTF-8 ] &&
        printf %s "$1" | iconv -f "$charset" -t UTF-8 >/dev/null 2>&1
}
