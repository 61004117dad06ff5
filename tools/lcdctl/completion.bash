# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# bash completion for lcdctl(1)

_lcdctl_displays() {
	local directory

	for directory in /sys/class/textlcd/lcd*; do
		[[ -d $directory ]] || continue
		echo "${directory##*/}"
		[[ ! -r $directory/label ]] || cat "$directory/label"
	done
}

# _lcdctl_options LCDCTL COMMAND: from the command's form in the help.
_lcdctl_options() {
	printf '%s\n' --display --help --version
	"$1" --help | awk -v command="$2" '
		/^  [^ ]/ { mine = $1 == command }
		mine { for (i = 1; i <= NF; i++) if (sub(/^\[--/, "--", $i)) print $i }' | tr -d ']'
}

# Offers the lines of the standard input. compgen -W would expand a label as shell code.
_lcdctl_offer() {
	local word

	while IFS= read -r word; do
		[[ $word != "$current"* ]] || COMPREPLY+=("$(printf %q "$word")")
	done
}

_lcdctl() {
	local current=${COMP_WORDS[COMP_CWORD]} option='' display=() words=() word i help

	help=$("$1" --help)

	# bash makes three words of --display=lcd1.
	[[ $current != = ]] || current=
	for ((i = 1; i < COMP_CWORD; i++)); do
		word=${COMP_WORDS[i]}
		if [[ $option && $word != = ]]; then
			[[ $option != -d && $option != --display ]] || display=(-d "$word")
			option=
			continue
		fi
		case $word in
		-d) option=$word ;;
		--*) [[ $help != *" $word "[A-Z]* ]] || option=$word ;;
		-* | =) ;;
		*) words+=("$word") ;;
		esac
	done

	COMPREPLY=()
	case $option:${words[0]-}:${#words[@]}:$current in
	-d:* | --display:*) _lcdctl_offer < <(_lcdctl_displays) ;;
	--module:*) _lcdctl_offer < <("$1" modules | cut -d ' ' -f 1) ;;
	--keys:*) _lcdctl_offer < <(cat /sys/class/input/event*/device/name 2>/dev/null) ;;
	--config:* | :glyph:2:* | :run:[2-9]:*) compopt -o default 2>/dev/null ;;
	-*) ;;
	:*:*:-*) _lcdctl_offer < <(_lcdctl_options "$1" "${words[0]-}") ;;
	::0:*) _lcdctl_offer < <("$1" --help | sed -n 's/^  \([a-z][a-z]*\).*/\1/p') ;;
	:[gs]et:1:*) _lcdctl_offer < <("$1" "${display[@]}" get 2>/dev/null | cut -d ' ' -f 1) ;;
	:run:1:*) _lcdctl_offer < <(compgen -c -- "$current") ;;
	esac
}

complete -F _lcdctl lcdctl
