# Finite fields, of any size and in any of GAP's representations.

_LSAC.DegreeOfScalars := scalars -> Lcm( Set( Concatenation( [ 1 ], List( scalars, DegreeFFE ) ) ) );

Add( _LSAC.ScalarKinds, rec(
  isScalar := IsFFE,
  isSupported := ReturnTrue,
  fieldOf := scalars -> GF( Characteristic( scalars[1] ), _LSAC.DegreeOfScalars( scalars ) ),

  join := { F, K } ->
    GF( Characteristic( F ), Lcm( DegreeOverPrimeField( F ), DegreeOverPrimeField( K ) ) ),

  codec := function( F, scalars )
    local p, degree, basis, generator;
    p := Characteristic( F );
    degree := _LSAC.DegreeOfScalars( scalars );
    if degree = 1 then
      return _LSAC.PrimeFieldCodec( F, Int );
    fi;
    # The powers of Z( p, degree ).
    basis := CanonicalBasis( GF( p, degree ) );
    generator := basis[2];
    return _LSAC.ExtensionCodec( F, generator,
      Concatenation( List( Coefficients( basis, -generator ^ degree ), Int ), [ 1 ] ),
      x -> List( PlainListCopy( Coefficients( basis, x ) ), Int ) );
  end ) );
