# Scalars, names and linear combinations as text.  A style is _LSAC.Plain or _LSAC.LaTeX.

_LSAC.GreekLetters := Immutable( [
  "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda",
  "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
  "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega" ] );

_LSAC.Joined := { pieces... } -> Concatenation( List( pieces, String ) );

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

# Whether a sign stands between two terms of <text>, outside all parentheses and braces.
_LSAC.IsSumText := function( text )
  local depth, at;
  depth := 0;
  for at in [ 1 .. Length( text ) ] do
    if text[ at ] in "({" then
      depth := depth + 1;
    elif text[ at ] in ")}" then
      depth := depth - 1;
    elif at > 1 and depth = 0 and text[ at ] in "+-" then
      return true;
    fi;
  od;
  return false;
end;

_LSAC.Parenthesised := function( text, needed )
  if needed then
    return Concatenation( "(", text, ")" );
  fi;
  return text;
end;

_LSAC.Plain := Immutable( rec(
  times := "*",
  name := IdFunc,
  root := n -> _LSAC.Joined( "E(", n, ")" ),
  power := { base, exponent } -> _LSAC.Joined( base, "^", exponent ),
  fraction := { top, bottom } -> Concatenation(
    _LSAC.Parenthesised( top, _LSAC.IsSumText( top ) ), "/",
    _LSAC.Parenthesised( bottom, ForAny( bottom, c -> c in "+-*/" ) ) ) ) );

_LSAC.LaTeX := Immutable( rec(
  times := " ",
  name := _LSAC.LaTeXName,
  root := n -> _LSAC.Joined( "\\zeta_{", n, "}" ),
  power := { base, exponent } -> _LSAC.Joined( base, "^{", exponent, "}" ),
  fraction := function( top, bottom )
    if top[1] = '-' and not _LSAC.IsSumText( top ) then
      return Concatenation( "-\\frac{", top{ [ 2 .. Length( top ) ] }, "}{", bottom, "}" );
    fi;
    return Concatenation( "\\frac{", top, "}{", bottom, "}" );
  end ) );

# The sum of the coefficients times the <strings>, which are already in the style.
# The empty string stands for 1.
_LSAC.SumText := function( coefficients, strings, style )
  local text, i, factor, negative;
  text := "";
  for i in PositionsProperty( coefficients, c -> not IsZero( c ) ) do
    factor := _LSAC.ScalarText( coefficients[i], style );
    factor := _LSAC.Parenthesised( factor, strings[i] <> "" and _LSAC.IsSumText( factor ) );
    negative := factor[1] = '-';
    if negative then
      factor := factor{ [ 2 .. Length( factor ) ] };
    fi;
    if text <> "" then
      Append( text, [ " + ", " - " ][ Position( [ false, true ], negative ) ] );
    elif negative then
      Add( text, '-' );
    fi;
    if strings[i] = "" then
      Append( text, factor );
    elif factor <> "1" then
      Append( text, Concatenation( factor, style.times ) );
    fi;
    Append( text, strings[i] );
  od;
  if text = "" then
    return "0";
  fi;
  return text;
end;

_LSAC.RowText := { row, names, style } -> _LSAC.SumText( row[2], names{ row[1] }, style );

_LSAC.PowerText := function( base, exponent, style )
  if exponent = 0 then
    return "";
  elif exponent = 1 then
    return base;
  fi;
  return style.power( base, exponent );
end;

_LSAC.PolynomialInText := { coefficients, base, style } -> _LSAC.SumText( coefficients,
  List( [ 1 .. Length( coefficients ) ], i -> _LSAC.PowerText( base, i - 1, style ) ), style );

# <terms> is the external representation of a polynomial of the family.
_LSAC.PolynomialText := function( family, terms, style )
  local monomialText, places;
  monomialText := monomial -> JoinStringsWithSeparator(
    List( [ 2, 4 .. Length( monomial ) ], i -> _LSAC.PowerText(
      style.name( String( PolynomialByExtRep( family,
        [ [ monomial[ i - 1 ], 1 ], family!.oneCoefficient ] ) ) ), monomial[i], style ) ),
    style.times );
  places := Reversed( [ 2, 4 .. Length( terms ) ] );
  return _LSAC.SumText( terms{ places }, List( places, i -> monomialText( terms[ i - 1 ] ) ), style );
end;

_LSAC.FiniteScalarText := function( c, style )
  local p, degree, root;
  p := Characteristic( c );
  degree := DegreeFFE( c );
  if degree = 1 then
    return String( Int( c ) - p * QuoInt( 2 * Int( c ), p + 1 ) );
  elif p ^ degree <= MAXSIZE_GF_INTERNAL then
    return _LSAC.PowerText( _LSAC.Joined( "Z(", p ^ degree, ")" ), LogFFE( c, Z( p ^ degree ) ), style );
  fi;
  root := Z( p, degree );
  return _LSAC.PolynomialInText(
    Coefficients( Basis( GF( p, degree ), List( [ 0 .. degree - 1 ], i -> root ^ i ) ), c ),
    _LSAC.Joined( "Z(", p, ",", degree, ")" ), style );
end;

_LSAC.ScalarText := function( c, style )
  local top, bottom;
  if IsInt( c ) then
    return String( c );
  elif IsRat( c ) then
    return style.fraction( String( NumeratorRat( c ) ), String( DenominatorRat( c ) ) );
  elif IsCyc( c ) then
    return _LSAC.PolynomialInText( CoeffsCyc( c, Conductor( c ) ), style.root( Conductor( c ) ), style );
  elif IsFFE( c ) then
    return _LSAC.FiniteScalarText( c, style );
  elif IsAlgebraicElement( c ) then
    return _LSAC.PolynomialInText( ExtRepOfObj( c ), style.name( FamilyObj( c )!.indeterminateName ),
                                   style );
  elif not IsPolynomialFunction( c ) then
    return String( c );
  elif IsPolynomial( c ) then
    return _LSAC.PolynomialText( FamilyObj( c ), ExtRepPolynomialRatFun( c ), style );
  fi;
  top := _LSAC.PolynomialText( FamilyObj( c ), ExtRepNumeratorRatFun( c ), style );
  bottom := _LSAC.PolynomialText( FamilyObj( c ), ExtRepDenominatorRatFun( c ), style );
  return style.fraction( top, bottom );
end;
