# The size of one degree of a complex, by counting.

InstallGlobalFunction( LieCostEstimate, function( arguments... )
  local caller, input, C, k, problem;
  caller := "LieCostEstimate";
  input := _LSAC.ComplexAndDegree( caller, arguments );
  C := input.complex;
  k := _LSAC.KernelDegree( C, input.degree );
  if C!.engine.step > 0 then
    return _LSAC.Ask( caller, C, "estimate", k );
  fi;
  problem := _LSAC.ChainProblem( caller, C );
  return _LSAC.Call( caller, "estimate", problem.structure, k, problem.settings );
end );
