# What LaTeX commands and characters beyond ASCII stand for: a list of [ kind of token, its text ].

_LSAC.LaTeXCommands := rec();

_LSAC.AddSpellings := function( table, keys, meaning )
  local key;
  for key in keys do
    table.( key ) := Immutable( meaning( key ) );
  od;
end;

Perform( [
  [ [ ",", ";", ":", "!", " ", "(", ")", "[", "]", "left", "right", "big", "Big", "bigl", "bigr", "Bigl",
      "Bigr", "bigg", "Bigg", "displaystyle", "textstyle", "nonumber", "notag", "hline", "noindent",
      "middle", "aligned", "endaligned" ], [] ],
  [ [ "\\", "quad", "qquad", "cr", "newline" ], [ "break" ] ],
  [ [ "cdot", "times" ], [ "*" ] ],
  [ [ "wedge", "land" ], [ "wedge" ] ],
  [ [ "frac", "tfrac", "dfrac" ], [ "frac" ] ],
  [ [ "dots", "ldots", "cdots" ], [ "dots" ] ],
  [ [ "sqrt" ], [ "sqrt" ] ],
  [ [ "colon" ], [ ":" ] ],
  [ [ "dagger" ], [ "dagger" ] ],
  [ [ "langle" ], [ "<" ] ],
  [ [ "mid", "vert" ], [ "|" ] ],
  [ [ "rangle" ], [ ">" ] ],
  [ [ "lbrack" ], [ "[" ] ],
  [ [ "rbrack" ], [ "]" ] ],
  [ [ "{", "lbrace" ], [ "{" ] ],
  [ [ "}", "rbrace" ], [ "}" ] ],
  [ [ "mathrm", "mathsf", "mathbf", "mathit", "mathfrak", "mathcal", "mathbb", "boldsymbol", "text",
      "textrm", "mbox", "operatorname" ], [ "font" ] ],
  [ [ "rm", "sf", "bf", "it", "frak", "cal" ], [ "old font" ] ],
  [ [ "begin", "end", "label", "tag", "hspace", "vspace" ], [ "markup" ] ] ],
  function( entry )
    _LSAC.AddSpellings( _LSAC.LaTeXCommands, entry[1], key -> List( entry[2], kind -> [ kind, key ] ) );
  end );

_LSAC.AddSpellings( _LSAC.LaTeXCommands, Concatenation( _LSAC.GreekLetters, [ "ell" ] ),
                    key -> [ [ "word", key ] ] );
_LSAC.AddSpellings( _LSAC.LaTeXCommands, [ "varepsilon", "vartheta", "varphi", "varrho" ],
                    key -> [ [ "font", "var" ], [ "word", key{ [ 4 .. Length( key ) ] } ] ] );
_LSAC.AddSpellings( _LSAC.LaTeXCommands, [ "bar", "hat", "tilde" ], key -> [ [ "accent", key ] ] );
_LSAC.AddSpellings( _LSAC.LaTeXCommands, [ "overline" ], key -> [ [ "accent", "bar" ] ] );

# The fonts by which authors tell one letter from another
_LSAC.Alphabets := Immutable( rec( mathbf := "bold", boldsymbol := "bold", bf := "bold", mathcal := "script",
  cal := "script", mathfrak := "gothic", frak := "gothic", mathbb := "open", var := "variant" ) );

# The keys are code points.
_LSAC.UnicodeCharacters := rec();

Perform( [
  # no-break, typographic and invisible spaces, the soft hyphen, marks of direction and of byte order
  [ Concatenation( [ 160, 173, 8239, 8287, 8288, 12288, 65279 ], [ 8192 .. 8207 ], [ 8234 .. 8238 ] ), [] ],
  # the minus sign, hyphens and short dashes; a long dash more likely begins a remark
  [ [ 8722, 8208, 8209, 8210, 8211 ], [ "-" ] ],
  [ [ 183, 215, 8727, 8729, 8901 ], [ "*" ] ],
  [ [ 8260, 8725 ], [ "/" ] ],
  [ [ 8743 ], [ "wedge" ] ],
  [ [ 8730 ], [ "sqrt" ] ],
  [ [ 8224 ], [ "dagger" ] ],
  [ [ 9001, 10216, 12296 ], [ "<" ] ],
  [ [ 8739 ], [ "|" ] ],
  [ [ 9002, 10217, 12297 ], [ ">" ] ],
  [ [ 8230, 8943 ], [ "dots" ] ],
  [ [ 8217, 8242 ], [ "'" ] ],
  [ [ 133, 8232, 8233 ], [ "break" ] ] ],
  function( entry )
    _LSAC.AddSpellings( _LSAC.UnicodeCharacters, entry[1], key -> List( entry[2], kind -> [ kind, kind ] ) );
  end );

Perform( TransposedMat( [
  Concatenation( [ 945 .. 958 ], [ 960, 961 ], [ 963 .. 969 ],
                 [ 915, 916, 920, 923, 926, 928, 931, 933, 934, 936, 937 ], [ 181, 981, 1013 ] ),
  Concatenation( _LSAC.GreekLetters, [ "mu", "phi", "epsilon" ] ) ] ), function( letter )
    _LSAC.AddSpellings( _LSAC.UnicodeCharacters, [ letter[1] ], key -> [ [ "word", letter[2] ] ] );
  end );

Perform( [ [ 188, "1", "4" ], [ 189, "1", "2" ], [ 190, "3", "4" ], [ 8531, "1", "3" ], [ 8532, "2", "3" ] ],
  function( fraction )
    _LSAC.AddSpellings( _LSAC.UnicodeCharacters, [ fraction[1] ],
      key -> [ [ "frac", "frac" ], [ "number", fraction[2] ], [ "number", fraction[3] ] ] );
  end );

# The lowered and the raised digits from 0 to 9
_LSAC.ScriptDigits := Immutable( rec(
  ( "_" ) := [ 8320 .. 8329 ],
  ( "^" ) := Concatenation( [ 8304, 185, 178, 179 ], [ 8308 .. 8313 ] ) ) );
