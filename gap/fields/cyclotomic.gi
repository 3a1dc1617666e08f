# Fields of cyclotomics.

# A proper subfield of a cyclotomic field goes by a generator of its own: Sqrt( 101 ) has degree 2,
# and the roots of unity that it is made of have degree 100.
_LSAC.AbelianCodec := function( F, K )
  local n, generator, basis, codec;
  n := Conductor( K );
  if Dimension( K ) = Phi( n ) then
    codec := _LSAC.ExtensionCodec( F, E( n ), CyclotomicPol( n ), x -> CoeffsCyc( x, n ) );
  else
    generator := PrimitiveElement( K );
    basis := BasisNC( K, List( [ 0 .. Dimension( K ) - 1 ], i -> generator ^ i ) );
    codec := _LSAC.ExtensionCodec( F, generator,
      Concatenation( -Coefficients( basis, generator ^ Dimension( K ) ), [ 1 ] ),
      x -> Coefficients( basis, x ) );
  fi;
  codec.field.conductor := n;
  return codec;
end;

Add( _LSAC.ScalarKinds, rec(
  isScalar := IsCyc,
  isSupported := ReturnTrue,
  fieldOf := scalars -> Field( Set( scalars ) ),

  join := function( F, K )
    if IsIdenticalObj( F, Cyclotomics ) or IsIdenticalObj( K, Cyclotomics ) then
      return Cyclotomics;
    elif ForAll( GeneratorsOfField( K ), x -> x in F ) then
      return F;
    elif ForAll( GeneratorsOfField( F ), x -> x in K ) then
      return K;
    fi;
    return Field( Concatenation( GeneratorsOfField( F ), GeneratorsOfField( K ) ) );
  end,

  codec := function( F, scalars )
    local codec;
    if scalars <> [] then
      return _LSAC.AbelianCodec( F, Field( Set( scalars ) ) );
    fi;
    codec := ShallowCopy( _LSAC.RationalCodec );
    codec.domain := F;
    return codec;
  end ) );
