# Common eigenvectors of commuting operators, each given as the list of the rows of its images.

_LSAC.DiagonalOf := function( operator, zero )
  local diagonal, a;
  diagonal := ListWithIdenticalEntries( Length( operator ), zero );
  for a in [ 1 .. Length( operator ) ] do
    if operator[a][1] = [ a ] then
      diagonal[a] := operator[a][2][1];
    elif operator[a][1] <> [] then
      return fail;
    fi;
  od;
  return diagonal;
end;

# The eigenvalues in <F>.  Over a function field, only constant matrices and diagonal entries are tried.
_LSAC.EigenvaluesIn := function( F, matrix )
  local constants;
  if IsFunctionField( F ) then
    if not ForAll( matrix, row -> ForAll( row, IsConstantRationalFunction ) ) then
      return DuplicateFreeList( DiagonalOfMat( matrix ) );
    fi;
    constants := List( matrix, row -> List( row, x -> Value( x, [], [] ) ) );
    return _LSAC.EigenvaluesIn( CoefficientsRing( F ), constants ) * One( F );
  elif IsIdenticalObj( F, Cyclotomics ) then
    # These hold the entries, and the eigenvalues of rotations.
    F := CF( Lcm( 4, Conductor( Concatenation( matrix ) ) ) );
  fi;
  return Eigenvalues( F, matrix );
end;

# Splits the span of <vectors>, which <matrix> preserves, into rec( value, vectors ).
_LSAC.SplitByMatrix := function( F, vectors, matrix )
  local B, restricted, parts;
  B := Basis( VectorSpace( F, vectors, "basis" ), vectors );
  restricted := List( vectors * matrix, image -> Coefficients( B, image ) );
  if fail in restricted then
    return [];
  fi;
  parts := List( _LSAC.EigenvaluesIn( F, restricted ),
    x -> rec( value := x, vectors := NullspaceMat( restricted - x * One( restricted ) ) ) );
  return List( Filtered( parts, part -> part.vectors <> [] ),
               part -> rec( value := part.value, vectors := part.vectors * vectors ) );
end;

# A list of rec( values, rows ), with a basis of each common eigenspace in a space of dimension n;
# or fail if the eigenspaces do not span it.
_LSAC.CommonEigenspaces := function( F, operators, n )
  local diagonals, values, units, spaces, operator, matrix;
  diagonals := List( operators, operator -> _LSAC.DiagonalOf( operator, Zero( F ) ) );
  if not fail in diagonals then
    values := List( [ 1 .. n ], a -> List( diagonals, diagonal -> diagonal[a] ) );
    units := _LSAC.UnitRows( n, One( F ) );
    return List( DuplicateFreeList( values ),
                 v -> rec( values := v, rows := units{ Positions( values, v ) } ) );
  fi;
  spaces := [ rec( values := [], vectors := IdentityMat( n, One( F ) ) ) ];
  for operator in operators do
    matrix := List( operator, row -> _LSAC.VectorOfRow( row, n, Zero( F ) ) );
    spaces := Concatenation( List( spaces, space -> List( _LSAC.SplitByMatrix( F, space.vectors, matrix ),
      part -> rec( values := Concatenation( space.values, [ part.value ] ), vectors := part.vectors ) ) ) );
  od;
  if Sum( spaces, space -> Length( space.vectors ) ) < n then
    return fail;
  fi;
  return List( spaces,
               space -> rec( values := space.values, rows := List( space.vectors, _LSAC.RowOfVector ) ) );
end;
