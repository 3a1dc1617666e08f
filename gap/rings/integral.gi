# Homology and cohomology over the integers.

# Calls refuse( i, a, b, coefficient ) for the first coefficient in the table that is no integer.
_LSAC.CheckIntegralTable := function( table, isInteger, refuse )
  local i, a, row, t;
  table := _LSAC.TableLines( table );
  for i in [ 1 .. Length( table ) ] do
    for a in PositionsProperty( table[i], row -> row[1] <> [] ) do
      row := _LSAC.CollectedRow( table[i][a][1], table[i][a][2] );
      t := PositionProperty( row[2], c -> not isInteger( c ) );
      if t <> fail then
        refuse( i, a, row[1][t], row[2][t] );
      fi;
    od;
  od;
end;

_LSAC.CheckIntegral := function( caller, C )
  local refuse, names, isInteger;
  if Characteristic( C!.codec.domain ) > 0 then
    _LSAC.Error( caller, "<g> must have integer constants, but is defined over ",
                 _LSAC.Shown( C!.algebra.ring ) );
  fi;
  names := {} -> _LSAC.BasisNames( C!.algebra.basis );
  refuse := { name, format, rightNames } -> function( i, a, b, c )
    _LSAC.Error( caller, "<", name, "> must have integer constants, but ",
                 StringFormatted( format, names()[i], rightNames()[a] ), " has the coefficient ",
                 _LSAC.Shown( c ), " at ", rightNames()[b] );
  end;
  # Beside a parameter or a root, the codec of the complex does not turn an integer into a number.
  isInteger := c -> IsInt( C!.codec.encode( c ) )
    or IsInt( _LSAC.Codec( caller, C!.rings, {} -> [ c ] ).encode( c ) );
  _LSAC.CheckIntegralTable( C!.algebra.brackets, isInteger, refuse( "g", "[{},{}]", names ) );
  _LSAC.CheckIntegralTable( C!.module.action, isInteger,
                            refuse( "V", "{}.{}", {} -> _LSAC.ModuleNames( C!.module ) ) );
end;

# The torsion is that of the cokernel of d on the cochains of degree k + <shift>.
_LSAC.IntegralGroup := function( caller, arguments, problemOf, shift )
  local input, problem, k, torsion;
  input := _LSAC.ComplexAndDegree( caller, arguments );
  problem := problemOf( caller, input.complex );
  _LSAC.CheckIntegral( caller, input.complex );
  k := input.degree;
  torsion := [];
  if k + shift >= 0 then
    torsion := _LSAC.Call( caller, "torsion", problem.structure, k + shift, problem.settings );
  fi;
  return rec( rank := _LSAC.DimensionOfProblem( caller, problem, k ), torsion := torsion );
end;

InstallGlobalFunction( LieIntegralHomology,
  { arguments... } -> _LSAC.IntegralGroup( "LieIntegralHomology", arguments, _LSAC.ChainProblem, 0 ) );

InstallGlobalFunction( LieIntegralCohomology, { arguments... } ->
  _LSAC.IntegralGroup( "LieIntegralCohomology", arguments, _LSAC.CochainProblem, -1 ) );
