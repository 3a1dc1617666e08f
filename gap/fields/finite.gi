# Finite fields, of any size and in any of GAP's representations.

_LSAC.DegreeOfScalars := scalars -> Lcm( Set( Concatenation( [ 1 ], List( scalars, DegreeFFE ) ) ) );

# An element of another field becomes fail, which the kernel reports with its place.  The kernel
# reads GAP's small finite fields itself, so their tables are mostly not looked at here.
_LSAC.ModularCodec := function( F )
  local p, codec, encodeTable;
  p := Characteristic( F );
  codec := _LSAC.PrimeFieldCodec( F, function( x )
    if IsFFE( x ) and Characteristic( x ) = p and DegreeFFE( x ) = 1 then
      return Int( x );
    fi;
    return fail;
  end );
  encodeTable := codec.encodeTable;
  codec.encodeTable := function( table )
    if _LSAC.Call( "lsac", "holds_table", codec.field, table ) then
      return table;
    fi;
    return encodeTable( table );
  end;
  return codec;
end;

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
      return _LSAC.ModularCodec( F );
    fi;
    # The powers of Z( p, degree ).
    basis := CanonicalBasis( GF( p, degree ) );
    generator := basis[2];
    return _LSAC.ExtensionCodec( F, generator,
      Concatenation( List( Coefficients( basis, -generator ^ degree ), Int ), [ 1 ] ),
      x -> List( PlainListCopy( Coefficients( basis, x ) ), Int ) );
  end ) );
