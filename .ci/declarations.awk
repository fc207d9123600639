# Turns "readelf --debug-dump=info" into a line for each type, constant and member of a structure that C code can name.
/Abbrev Number/ {
    split($1, at, /[<>]/)
    entry = "<0x" at[4] ">"
    tag[entry] = $NF
    if (at[2] == 1) outer = entry
    parent[entry] = outer
}
$2 ~ /^DW_AT_name/ { name[entry] = $NF }
$2 ~ /^DW_AT_type/ { type[entry] = $NF }
$2 ~ /^DW_AT_byte_size/ { size[entry] = $NF }
$2 ~ /^DW_AT_(const_value|data_member_location)/ { value[entry] = $NF }

END {
    for (entry in name) {
        if (tag[entry] ~ /typedef/) {
            alias[type[entry]] = alias[type[entry]] " " name[entry]
            print "type " name[entry] (type[entry] in size ? " of " size[type[entry]] " bytes" : "")
        } else if (tag[entry] ~ /(structure|union|enumeration)_type/) {
            alias[entry] = alias[entry] " " name[entry]
            print "tag " name[entry]
        } else if (tag[entry] ~ /enumerator/) {
            print "constant " name[entry] " = " value[entry]
        } else if (tag[entry] ~ /variable/) {
            print "variable " name[entry]
        }
    }
    for (entry in name) {
        if (tag[entry] ~ /member/) {
            for (i = split(alias[parent[entry]], owners, " "); i > 0; i--) {
                print "member " owners[i] "." name[entry] " at " value[entry] + 0
            }
        }
    }
}
