# Function fields over the rationals.  A function crosses to the kernel as [ numerator, denominator ],
# each a list of terms [ exponents, coefficient ] with one exponent for each parameter that occurs.

_LSAC.PartsOfFunction := f -> [ ExtRepNumeratorRatFun( f ), ExtRepDenominatorRatFun( f ) ];

# The numbers of the indeterminates that occur in these functions.
_LSAC.ParametersOf := function( functions )
  local numbers, f, part, monomial;
  numbers := [];
  for f in functions do
    for part in _LSAC.PartsOfFunction( f ) do
      for monomial in part{ [ 1, 3 .. Length( part ) - 1 ] } do
        UniteSet( numbers, monomial{ [ 1, 3 .. Length( monomial ) - 1 ] } );
      od;
    od;
  od;
  return numbers;
end;

_LSAC.EncodedFunction := function( parameters, f )
  local exponents;
  exponents := function( monomial )
    local result, i;
    result := ListWithIdenticalEntries( Length( parameters ), 0 );
    for i in [ 2, 4 .. Length( monomial ) ] do
      result[ PositionSorted( parameters, monomial[ i - 1 ] ) ] := monomial[i];
    od;
    return result;
  end;
  return List( _LSAC.PartsOfFunction( f ),
    part -> List( [ 2, 4 .. Length( part ) ], i -> [ exponents( part[ i - 1 ] ), part[i] ] ) );
end;

# The kernel puts the leading term first.
_LSAC.DecodedFunction := function( parameters, parts )
  local scale, family, monomial;
  scale := parts[2][1][2];
  if Length( parameters ) = 1 then
    parts := List( parts, function( terms )
      local coefficients;
      coefficients := ListWithIdenticalEntries( terms[1][1][1] + 1, 0 );
      coefficients{ List( terms, term -> term[1][1] + 1 ) } := List( terms, term -> term[2] / scale );
      return coefficients;
    end );
    return UnivariateRationalFunctionByCoefficients( CyclotomicsFamily, parts[1], parts[2], 0,
                                                     parameters[1] );
  fi;
  family := RationalFunctionsFamily( CyclotomicsFamily );
  monomial := exponents -> Concatenation( List( PositionsProperty( exponents, e -> e > 0 ),
                                                i -> [ parameters[i], exponents[i] ] ) );
  parts := List( parts, terms -> PolynomialByExtRep( family,
    Concatenation( List( terms, term -> [ monomial( term[1] ), term[2] / scale ] ) ) ) );
  if IsOne( parts[2] ) then
    return parts[1];
  fi;
  # The parts are coprime, and GAP's own cancellation is slow in several indeterminates.
  return RationalFunctionByExtRepNC( family, ExtRepPolynomialRatFun( parts[1] ),
                                     ExtRepPolynomialRatFun( parts[2] ) );
end;

Add( _LSAC.ScalarKinds, rec(
  isScalar := x -> IsRationalFunction( x )
    and IsIdenticalObj( CoefficientsFamily( FamilyObj( x ) ), CyclotomicsFamily )
    and ForAll( _LSAC.PartsOfFunction( x ), part -> ForAll( part{ [ 2, 4 .. Length( part ) ] }, IsRat ) ),

  isSupported := F -> IsFunctionField( F ) and IsIdenticalObj( CoefficientsRing( F ), Rationals ),

  # Constant functions get the first indeterminate, since a function field needs one.
  fieldOf := function( scalars )
    local parameters;
    parameters := _LSAC.ParametersOf( scalars );
    if parameters = [] then
      parameters := [ 1 ];
    fi;
    return FunctionField( Rationals, parameters );
  end,

  join := function( F, K )
    local parameters;
    parameters := _LSAC.ParametersOf(
      Concatenation( IndeterminatesOfFunctionField( F ), IndeterminatesOfFunctionField( K ) ) );
    if Length( parameters ) = Length( IndeterminatesOfFunctionField( F ) ) then
      return F;
    fi;
    return FunctionField( Rationals, parameters );
  end,

  codec := function( F, scalars )
    local parameters;
    parameters := _LSAC.ParametersOf( scalars );
    if parameters = [] then
      return _LSAC.PrimeFieldCodec( F,
        f -> Sum( ExtRepNumeratorRatFun( f ){ [ 2, 4 .. Length( ExtRepNumeratorRatFun( f ) ) ] } )
             / ExtRepDenominatorRatFun( f )[2] );
    fi;
    return _LSAC.NewCodec( rec( kind := "functions", parameters := parameters ), F,
                           f -> _LSAC.EncodedFunction( parameters, f ),
                           parts -> _LSAC.DecodedFunction( parameters, parts ) );
  end ) );
