# shellcheck shell=bash
# Completes homologue and homologue-cli from their own --help, so that it cannot fall out of date.

_homologue() {
    local program=$1 word=$2 previous=$3 help choices=''

    if [[ $program != *-cli ]]; then
        help=$(LC_ALL=C "$program" --help-all 2>/dev/null)
    elif ((COMP_CWORD == 1)); then
        choices=$(LC_ALL=C "$program" --help | sed -nE 's/^  ([a-z]+)  +[A-Z].*/\1/p')
    else
        help=$(LC_ALL=C "$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
    fi

    if [[ $word == -* ]]; then
        choices=$(sed -nE 's/^  (-., )?(--[a-z0-9-]+).*/\2/p' <<<"${help:-}")
    elif [[ $previous =~ ^--[a-z0-9-]+$ ]]; then
        choices=$(sed -nE "s/^  ${previous}[ =]([A-Za-z0-9-]+(\|[A-Za-z0-9-]+)+)( .*)?$/\1/p" <<<"${help:-}" | tr '|' ' ')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

# Where there is nothing to choose from, the shell completes the names of files.
complete -o default -F _homologue homologue homologue-cli
