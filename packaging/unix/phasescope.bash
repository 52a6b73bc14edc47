# Bash completion for phasescope. Commands, options and models are asked of the program, so none is listed here.

_phasescope_models() {
    "$1" models --lang en 2>/dev/null | awk '{ print $1 }'
}

_phasescope() {
    local program=${1/#\~/$HOME} current=$2 previous=$3 commands command='' options value='' words=''
    commands=$("$program" --help --lang en 2>/dev/null | sed -n '/^Commands/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p')
    if ((COMP_CWORD > 1)) && grep -qxF -- "${COMP_WORDS[1]}" <<<"$commands"; then
        command=${COMP_WORDS[1]}
    fi
    # One line for each option, such as "-o, --output <FILE>".
    options=$("$program" ${command:+"$command"} --help --lang en 2>/dev/null |
        grep -oE '^  (-[a-z0-9-]+, )*-[a-z0-9-]+( <[^>]+>)?')
    if [[ $previous == -* ]]; then
        value=$(grep -F -e " $previous <" -e " $previous, " <<<"$options" | sed -n 's/.*<\(.*\)>/\1/p')
    fi

    local files=false
    case $value in
    *'|'*) words=${value//|/ } ;;
    ID) words=$(_phasescope_models "$program") ;;
    FILE) files=true ;;
    '')
        if [[ $current == -* ]]; then
            words=$(grep -oE -- ' --[a-z0-9-]+' <<<"$options")
        elif [[ $command != models && $previous != [=:] && $current != [=:] ]]; then
            words=$(_phasescope_models "$program")
            ((COMP_CWORD > 1)) || words+=" $commands"
            files=true
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(
        compgen -W "$words" -- "$current"
        ! $files || compgen -f -- "$current"
    )
}

complete -o filenames -F _phasescope phasescope
