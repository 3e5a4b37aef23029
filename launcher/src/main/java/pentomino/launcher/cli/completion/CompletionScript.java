package pentomino.launcher.cli.completion;

import java.util.List;
import java.util.stream.Collectors;

/** The offers in each shell's own terms. All offer options only after a dash, and put no blank after an = sign. */
public enum CompletionScript {
    BASH("""
            _pento() {
              local current=${COMP_WORDS[COMP_CWORD]} before='pento ' offers files word
              for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
                [ "$word" = = ] || before+="$word "
              done
              [ "$current" = = ] && current=
              case $before in
            %s  esac
              COMPREPLY=()
              for word in $offers; do
                [[ $word == "$current"* && ($word != -* || $current == -*) ]] && COMPREPLY+=("$word")
              done
              # With no reply at all, bash completes file names by itself.
              if [[ $files == true && $current != -* && ${#COMPREPLY[@]} -gt 0 ]]; then
                compopt -o filenames 2>/dev/null
                while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$current")
              fi
              [[ ${COMPREPLY[0]:-} == *= ]] && compopt -o nospace 2>/dev/null
              return 0
            }
            complete -o default -F _pento pento""", "    %s) offers='%s' files=%s ;;\n"),

    ZSH("""
            (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
            _pento() {
              local before="pento ${(j::)${(@)words[2,CURRENT-1]/%%/ }}" files
              local -a offers
              compset -P '--*=' && before+="${IPREFIX%%=} "
              case $before in
            %s  esac
              [[ $PREFIX == -* ]] || offers=(${offers:#-*})
              compadd -S '' -- ${(M)offers:#*=}
              compadd -- ${offers:#*=}
              [[ $files == true ]] && _files
              (( compstate[nmatches] ))
            }
            compdef _pento pento""", "    %s) offers=(%s) files=%s ;;\n"),

    FISH("""
            # Prints the offers, and succeeds if a file's name may come too.
            function __pento_offers
              set -l before (commandline -opc)
              set -l current (commandline -ct)
              set -l offers
              set -l files
              set before[1] pento
              switch "$before "
            %s  end
              if string match -q -- '-*' "$current"
                printf '%%s\\n' $offers
              else
                string match -v -- '-*' '-' $offers
              end
              test $files = true
            end
            complete -c pento -a '(__pento_offers)'
            complete -c pento -f -n 'not __pento_offers >/dev/null'""", "    case %s; set offers %s; set files %s\n") {
        @Override
        String quoted(String glob) {
            return "'" + glob + "'";
        }
    };

    private final String frame;
    private final String branch;

    CompletionScript(String frame, String branch) {
        this.frame = frame;
        this.branch = branch;
    }

    public String of(List<Offer> offers) {
        return frame.formatted(offers.stream()
                .map(offer -> branch.formatted(quoted(offer.after()), String.join(" ", offer.words()), offer.files()))
                .collect(Collectors.joining()));
    }

    String quoted(String glob) {
        return glob.replaceAll("[^*]+", "'$0'");
    }
}
