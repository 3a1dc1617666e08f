# AlgebraicExtension of a prime field.

_LSAC.PrimeFieldNumber := function( x )
  if IsFFE( x ) then
    return Int( x );
  fi;
  return x;
end;

Add( _LSAC.ScalarKinds, rec(
  isScalar := IsAlgebraicElement,
  isSupported := F -> IsAlgebraicExtension( F ) and IsPrimeField( FamilyObj( Zero( F ) )!.baseField ),
  fieldOf := scalars -> FamilyObj( scalars[1] )!.wholeField,
  join := { F, K } -> F,

  codec := function( F, scalars )
    local numbers, coordinates, modulus;
    numbers := list -> List( PlainListCopy( list ), _LSAC.PrimeFieldNumber );
    coordinates := x -> numbers( ExtRepOfObj( x * One( F ) ) );
    if ForAll( scalars, x -> PositionNonZero( coordinates( x ), 1 ) > DegreeOverPrimeField( F ) ) then
      return _LSAC.PrimeFieldCodec( F, x -> coordinates( x )[1] );
    fi;
    modulus := CoefficientsOfUnivariatePolynomial( DefiningPolynomial( F ) );
    return _LSAC.ExtensionCodec( F, RootOfDefiningPolynomial( F ),
                                 numbers( modulus / Last( modulus ) ), coordinates );
  end ) );
