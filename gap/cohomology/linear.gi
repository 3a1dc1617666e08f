# The readers below take lists of forms, with their argument names, and return a record:
# the lists as sparse rows, the number of columns, and the way back from a row to a form.

_LSAC.ReadRowVectors := function( caller, names, lists, variables )
  local columns, i, vector;
  columns := fail;
  if variables <> [] then
    columns := variables[1];
    if not IsInt( columns ) or columns < 0 then
      _LSAC.Error( caller, "for row vectors, <variables> must be their length, not ",
                   _LSAC.Shown( columns ) );
    fi;
  fi;
  for i in [ 1 .. Length( lists ) ] do
    for vector in lists[i] do
      if not IsDenseList( vector ) or not ForAll( vector, x -> IsScalar( x ) and not IsList( x ) ) then
        _LSAC.Error( caller, "<", names[i], "> must consist of row vectors or of linear polynomials, ",
                     "but has ", _LSAC.Shown( vector ) );
      elif columns = fail then
        columns := Length( vector );
      elif Length( vector ) <> columns then
        _LSAC.Error( caller, "<", names[i], "> has a vector of length ", Length( vector ),
                     ", where the length is ", columns );
      fi;
    od;
  od;
  return rec( rows := List( lists, list -> List( list, _LSAC.RowOfVector ) ), columns := columns,
              scalars := List( lists, list -> Concatenation( List( list, PlainListCopy ) ) ),
              form := { row, zero } -> _LSAC.VectorOfRow( row, columns, zero ) );
end;

_LSAC.IsIndeterminate := x -> IsPolynomial( x ) and Length( ExtRepPolynomialRatFun( x ) ) = 2
  and IsOne( ExtRepPolynomialRatFun( x )[2] ) and _LSAC.IsLinearForm( x );

_LSAC.Monomials := function( polynomial )
  local data;
  data := ExtRepPolynomialRatFun( polynomial );
  return data{ [ 1, 3 .. Length( data ) - 1 ] };
end;

_LSAC.IsLinearForm := f -> IsRationalFunction( f ) and IsPolynomial( f )
  and ForAll( _LSAC.Monomials( f ), monomial -> Length( monomial ) = 2 and monomial[2] = 1 );

# The numbers of the indeterminates, the largest in the order first.
_LSAC.VariableNumbers := function( caller, forms, variables )
  local numbers;
  numbers := Union( List( forms, f -> List( _LSAC.Monomials( f ), monomial -> monomial[1] ) ) );
  if variables = [] then
    return numbers;
  fi;
  variables := variables[1];
  if IsPolynomialRing( variables ) then
    variables := IndeterminatesOfPolynomialRing( variables );
  fi;
  if not IsDenseList( variables ) or not ForAll( variables, _LSAC.IsIndeterminate )
     or not IsDuplicateFree( variables ) then
    _LSAC.Error( caller, "for polynomials, <variables> must be a polynomial ring or a list of ",
                 "distinct indeterminates, not ", _LSAC.Shown( variables ) );
  fi;
  variables := List( variables, x -> _LSAC.Monomials( x )[1][1] );
  if not IsSubset( variables, numbers ) then
    _LSAC.Error( caller, "<variables> lacks an indeterminate that occurs in the forms" );
  fi;
  return variables;
end;

_LSAC.ReadPolynomials := function( caller, names, lists, variables, family )
  local i, f, numbers, rows;
  for i in [ 1 .. Length( lists ) ] do
    for f in lists[i] do
      if not _LSAC.IsLinearForm( f ) then
        _LSAC.Error( caller, "<", names[i], "> must consist of linear polynomials without constant ",
                     "term, but has ", _LSAC.Shown( f ) );
      elif not IsIdenticalObj( FamilyObj( f ), family ) then
        _LSAC.Error( caller, "<", names[i], "> has ", _LSAC.Shown( f ),
                     ", a polynomial over another field than the others" );
      fi;
    od;
  od;
  numbers := _LSAC.VariableNumbers( caller, Concatenation( lists ), variables );
  rows := List( lists, list -> List( list, function( f )
    local data;
    data := ExtRepPolynomialRatFun( f );
    return _LSAC.CollectedRow( List( _LSAC.Monomials( f ), x -> Position( numbers, x[1] ) ),
                               data{ [ 2, 4 .. Length( data ) ] } );
  end ) );
  return rec( rows := rows, columns := Length( numbers ),
    scalars := List( rows, list ->
      Concatenation( _LSAC.ScalarsOfRows( list ), [ family!.oneCoefficient ] ) ),
    form := function( row, zero )
      row := _LSAC.CollectedRow( -numbers{ row[1] }, row[2] );    # GAP stores the last variable first
      return PolynomialByExtRep( family, Concatenation(
        List( [ 1 .. Length( row[1] ) ], t -> [ [ -row[1][t], 1 ], row[2][t] ] ) ) );
    end );
end;

# Adds to the reader's record: the rows encoded for the kernel, their field, and `forms`,
# which turns rows of the kernel into the result.
_LSAC.ReadLinearForms := function( caller, names, lists, variables )
  local i, sample, input, codec;
  if Length( variables ) > 1 then
    _LSAC.Error( caller, "only <variables> may follow the other arguments" );
  fi;
  lists := List( lists, _LSAC.PlainMatrix );
  for i in [ 1 .. Length( lists ) ] do
    if not IsDenseList( lists[i] ) then
      _LSAC.Error( caller, "<", names[i], "> must be a list of row vectors or of linear polynomials, ",
                   "not ", _LSAC.Shown( lists[i] ) );
    fi;
  od;
  lists := List( lists, PlainListCopy );
  sample := Concatenation( lists );
  if sample = [] and variables <> [] and IsPolynomialRing( variables[1] ) then
    sample := [ One( variables[1] ) ];
  elif sample = [] and variables <> [] and IsDenseList( variables[1] ) then
    sample := variables[1];
  fi;
  if sample <> [] and IsRationalFunction( sample[1] ) then
    input := _LSAC.ReadPolynomials( caller, names, lists, variables, FamilyObj( sample[1] ) );
  else
    input := _LSAC.ReadRowVectors( caller, names, lists, variables );
  fi;
  codec := _LSAC.CodecOfScalars( caller, names, input.scalars );
  input.field := codec.field;
  input.rows := List( input.rows, codec.encodeRows );
  input.forms := rows -> List( codec.decodeRows( rows ), row -> input.form( row, Zero( codec.domain ) ) );
  return input;
end;

_LSAC.CodecOfScalars := function( caller, names, lists )
  local all;
  all := Concatenation( lists );
  if ForAll( all, IsRat ) then
    return _LSAC.Codec( caller, [ [ names[1], Rationals ] ], {} -> all );
  fi;
  names := JoinStringsWithSeparator( names, "> or <" );
  return _LSAC.Codec( caller, [ [ names, _LSAC.FieldOfScalars( caller, names, all ) ] ], {} -> all );
end;

InstallGlobalFunction( LinearGroebnerBasis, function( rows, variables... )
  local input;
  input := _LSAC.ReadLinearForms( "LinearGroebnerBasis", [ "rows" ], [ rows ], variables );
  return input.forms( _LSAC.Call( "LinearGroebnerBasis", "echelon", input.field, input.rows[1] ) );
end );

InstallGlobalFunction( LinearNormalForm, function( v, rows, variables... )
  local input;
  input := _LSAC.ReadLinearForms( "LinearNormalForm", [ "v", "rows" ], [ [ v ], rows ], variables );
  return input.forms(
    _LSAC.Call( "LinearNormalForm", "normal_forms", input.field, input.rows[1], input.rows[2] ) )[1];
end );

InstallGlobalFunction( LinearElimination, function( rows, r, variables... )
  local input, basis;
  input := _LSAC.ReadLinearForms( "LinearElimination", [ "rows" ], [ rows ], variables );
  if not IsInt( r ) or r < 0 then
    _LSAC.Error( "LinearElimination", "<r> must be a non-negative integer, not ", _LSAC.Shown( r ) );
  fi;
  basis := _LSAC.Call( "LinearElimination", "echelon", input.field, input.rows[1] );
  return input.forms( Filtered( basis, row -> row[1][1] > r ) );
end );

InstallGlobalFunction( LinearSolutionBasis, function( rows, variables... )
  local caller, input;
  caller := "LinearSolutionBasis";
  input := _LSAC.ReadLinearForms( caller, [ "rows" ], [ rows ], variables );
  if input.columns = fail then
    _LSAC.Error( caller, "<rows> is empty; give the number of variables as second argument" );
  fi;
  _LSAC.CheckDenseSize( caller, input.columns - Length( rows ), input.columns,
                        "there are too many solutions" );
  return input.forms( _LSAC.Call( caller, "solutions", input.field, input.rows[1], input.columns ) );
end );

InstallGlobalFunction( LinearQuotientBasis, function( V, W, variables... )
  local caller, input, reduced, outside;
  caller := "LinearQuotientBasis";
  input := _LSAC.ReadLinearForms( caller, [ "V", "W" ], [ V, W ], variables );
  reduced := { i, j } -> _LSAC.Call( caller, "normal_forms", input.field, input.rows[i], input.rows[j] );
  outside := PositionProperty( reduced( 2, 1 ), row -> row[1] <> [] );
  if outside <> fail then
    _LSAC.Error( caller, "<W> must lie in the span of <V>, but <W>[", outside, "] does not" );
  fi;
  return input.forms( _LSAC.Call( caller, "echelon", input.field, reduced( 1, 2 ) ) );
end );
