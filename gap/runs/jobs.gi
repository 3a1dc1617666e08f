# Jobs for lsac-worker.  A job asks the kernel exactly what the ordinary call will ask.

_LSAC.WriteJob := function( caller, C, degrees, basis )
  if not IsBound( C!.settings.checkpoint ) then
    _LSAC.Error( caller, "the option checkpoint must name the directory of the job" );
  elif C!.engine.prefix <> "" then
    _LSAC.Error( caller, "lsac-worker computes neither relative cohomology nor homology" );
  fi;
  return _LSAC.Ask( caller, C, "job", Set( degrees, k -> _LSAC.KernelDegree( C, k ) ), basis );
end;

InstallGlobalFunction( LieBettiNumbersJob, function( arguments... )
  local input;
  input := _LSAC.ComplexAndDegrees( "LieBettiNumbersJob", arguments );
  return _LSAC.WriteJob( "LieBettiNumbersJob", input.complex, input.degrees, [] );
end );

InstallGlobalFunction( LieBasisJob, function( space )
  local caller, degrees;
  caller := "LieBasisJob";
  if not _LSAC.IsSpace( space ) or space!.kind = "span" then
    _LSAC.Error( caller, "<H> must be a result of LieCohomology, LieCocycles, LieCoboundaries or ",
                 "LieCochains, not ", _LSAC.Shown( space ) );
  fi;
  # Dimension( H ) does not use the blocks of Basis( H ).
  degrees := [];
  if space!.kind = "cohomology" then
    degrees := [ space!.degree ];
  fi;
  return _LSAC.WriteJob( caller, space!.complex, degrees,
                         [ space!.kind, _LSAC.KernelDegree( space!.complex, space!.degree ) ] );
end );
