# The values of a parameter at which the cohomology is larger than the generic one.

InstallGlobalFunction( LieCohomologyJumps, function( arguments... )
  local caller, input, C, field, problem, generic, found, polynomial;
  caller := "LieCohomologyJumps";
  input := _LSAC.ComplexAndDegree( caller, arguments );
  C := input.complex;
  field := C!.codec.field;
  if not IsFunctionField( C!.codec.domain ) then
    _LSAC.Error( caller, "<C> must be defined over FunctionField( Rationals, ... ), not over ",
                 _LSAC.Shown( C!.codec.domain ) );
  elif IsBound( field.parameters ) and Length( field.parameters ) > 1 then
    _LSAC.Error( caller, "the constants of <C> must depend on one parameter, not on ",
                 JoinStringsWithSeparator( List( field.parameters,
                   number -> String( Indeterminate( Rationals, number ) ) ), ", " ) );
  fi;
  if C!.engine.step < 0 then
    problem := _LSAC.ChainProblem( caller, C );
  else
    problem := _LSAC.CochainProblem( caller, C );
  fi;
  generic := _LSAC.DimensionOfProblem( caller, problem, input.degree );
  if not IsBound( field.parameters ) then
    return rec( generic := generic, jumps := [], poles := [] );
  fi;
  found := _LSAC.Call( caller, "jumps", problem.structure, input.degree, problem.settings );
  polynomial := coefficients -> UnivariatePolynomial( Rationals, coefficients, field.parameters[1] );
  return rec( generic := generic,
              jumps := List( found.excess, jump -> [ polynomial( jump[1] ), generic + jump[2] ] ),
              poles := List( found.poles, polynomial ) );
end );
