# Sums up the logs of Yosys and nextpnr. Each figure's last mention is the final one.
$1 ~ /^(SB_)?LUT4$/ && NF == 2 { luts = $2 }
$2 ~ /^(ICESTORM_(LC|RAM|SPRAM)|TRELLIS_COMB|DP16KD):$/ && /%$/ {
    split(substr($0, index($0, $2) + length($2)), figures, "/")
    used[$2] = (figures[1] + 0) " of " (figures[2] + 0)
}
/Max frequency for clock/ { sub(/.*': */, ""); fmax = $1 " MHz, for a clock of " $5 " MHz" }

END {
    if (luts == "" || fmax == "") {
        print "report.awk: the logs give no LUT count or no Fmax" >"/dev/stderr"
        exit 1
    }
    print "board      " board
    print "LUT4       " luts
    print "cells      " used["ICESTORM_LC:"] used["TRELLIS_COMB:"]
    print "block RAM  " used["ICESTORM_RAM:"] used["DP16KD:"]
    if (used["ICESTORM_SPRAM:"] != "") print "SPRAM      " used["ICESTORM_SPRAM:"]
    print "Fmax       " fmax
}
