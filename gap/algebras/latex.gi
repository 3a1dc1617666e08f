# The names of vectors in LaTeX.

_LSAC.GreekLetters := Immutable( [
  "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda",
  "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
  "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega" ] );

_LSAC.LaTeXEscaped := function( text )
  local special, escapes;
  special := "\\^~#$%&_{}<>|";
  escapes := [ "\\textbackslash{}", "\\textasciicircum{}", "\\textasciitilde{}", "\\#", "\\$", "\\%",
               "\\&", "\\_", "\\{", "\\}", "\\textless{}", "\\textgreater{}", "\\textbar{}" ];
  return Concatenation( List( text, function( c )
    if c in special then
      return escapes[ Position( special, c ) ];
    fi;
    return [ c ];
  end ) );
end;

# Letters, an index (12, .12, _12, _a or _{-1}), a superscript in braces, primes; else fail.
_LSAC.LaTeXSimpleName := function( name )
  local at, take, group, stem, index, power, primes;
  at := 1;
  take := function( test )
    local start;
    start := at;
    while at <= Length( name ) and test( name[ at ] ) do
      at := at + 1;
    od;
    return name{ [ start .. at - 1 ] };
  end;
  group := function( mark )
    local close, inside;
    close := Position( name, '}', at );
    if close = fail or name{ [ at, at + 1 ] } <> [ mark, '{' ] then
      return "";
    fi;
    inside := name{ [ at + 2 .. close - 1 ] };
    if inside <> "" and ForAll( inside, c -> IsAlphaChar( c ) or c in "0123456789+-," ) then
      at := close + 1;
      return inside;
    fi;
    return "";
  end;
  stem := take( IsAlphaChar );
  index := group( '_' );
  if index = "" and at < Length( name ) and name[ at ] = '_' and IsAlphaChar( name[ at + 1 ] ) then
    at := at + 1;
    index := take( c -> IsAlphaChar( c ) or IsDigitChar( c ) );
  elif index = "" then
    if at < Length( name ) and name[ at ] in "._" and IsDigitChar( name[ at + 1 ] ) then
      at := at + 1;
    fi;
    index := take( IsDigitChar );
  fi;
  power := group( '^' );
  primes := take( c -> c = '\'' );
  if stem = "" or at <= Length( name ) or ( power <> "" and primes <> "" ) then
    return fail;
  elif stem in _LSAC.GreekLetters then
    stem := Concatenation( "\\", stem );
  elif Length( stem ) > 1 then
    stem := Concatenation( "\\mathrm{", stem, "}" );
  fi;
  if index in _LSAC.GreekLetters then
    index := Concatenation( "\\", index );
  fi;
  if index <> "" then
    stem := Concatenation( stem, "_{", index, "}" );
  fi;
  if power = "dagger" then
    power := "\\dagger";
  fi;
  if power <> "" then
    stem := Concatenation( stem, "^{", power, "}" );
  fi;
  return Concatenation( stem, primes );
end;

# The constructions of modules name their vectors x*, (x (x) y), (x . y) and (x ^ y).
_LSAC.LaTeXName := function( name )
  local simple, operators, pieces, depth, start, at, operator;
  simple := _LSAC.LaTeXSimpleName( name );
  if simple <> fail then
    return simple;
  elif Length( name ) > 1 and Last( name ) = '*' then
    return Concatenation( "{", _LSAC.LaTeXName( name{ [ 1 .. Length( name ) - 1 ] } ), "}^{*}" );
  elif Length( name ) > 2 and name[1] = '(' and Last( name ) = ')' then
    operators := [ [ " (x) ", " \\otimes " ], [ " . ", " \\cdot " ], [ " ^ ", " \\wedge " ] ];
    pieces := [ "(" ];
    depth := 0;
    start := 2;
    for at in [ 2 .. Length( name ) - 1 ] do
      depth := depth + Number( [ name[ at ] ], c -> c = '(' ) - Number( [ name[ at ] ], c -> c = ')' );
      operator := First( operators, o -> depth = 0 and at >= start and IsMatchingSublist( name, o[1], at ) );
      if operator <> fail then
        Append( pieces, [ _LSAC.LaTeXName( name{ [ start .. at - 1 ] } ), operator[2] ] );
        start := at + Length( operator[1] );
      fi;
    od;
    Append( pieces, [ _LSAC.LaTeXName( name{ [ start .. Length( name ) - 1 ] } ), ")" ] );
    return Concatenation( pieces );
  fi;
  return Concatenation( "\\text{", _LSAC.LaTeXEscaped( name ), "}" );
end;
