# The cost of checkpoints, two ranks against one, and a projection from the times of the tasks.
return function( Bench )
  local named, fresh, worker, mpirun, onRanks, triangular, case, times;

  named := { name... } -> CallFuncList( LieAlgebraByName, Concatenation( [ Rationals ], name ) );
  triangular := LieAlgebraByName( GF( 101 ), "triangular", 8 );

  # Forked children do not remove their temporary directories, so these lie in one of the parent.
  fresh := CallFuncList( root -> {} -> Filename( root, String( NanosecondsSinceEpoch() ) ),
                         [ DirectoryTemporary() ] );

  for case in [
      [ "triangular(8) over GF(101)", triangular, { g, o } -> Sum( LieBettiNumbers( g, o ) ) ],
      [ "Witt(22)", named( "Witt", 22 ), { g, o } -> Sum( LieBettiNumbers( g, o ) ) ],
      [ "Basis of H^10 of free nilpotent(6,2)", named( "free nilpotent", 6, 2 ),
        { g, o } -> Length( Basis( LieCohomology( g, 10, o ) ) ) ] ] do
    times := [ Bench.Measure( Concatenation( case[1], ", with a checkpoint" ),
                              {} -> case[3]( case[2], rec( checkpoint := fresh() ) ) ),
               Bench.Measure( Concatenation( case[1], ", without" ), {} -> case[3]( case[2], rec() ) ) ];
    Bench.Compare( "with / without", times[1], times[2] );
  od;

  # The time of mpirun, start included; the value is what GAP then reads.
  worker := Filename( DirectoriesPackageLibrary( "lsac", "bin" ), "lsac-worker" );
  mpirun := Filename( DirectoriesSystemPrograms(), "mpirun" );
  onRanks := function( g, ranks )
    local options, start, seconds;
    options := rec( checkpoint := fresh() );
    LieBettiNumbersJob( g, options );
    start := NanosecondsSinceEpoch();
    if Process( DirectoryCurrent(), "/usr/bin/env", InputTextNone(), OutputTextUser(),
         [ "OMPI_ALLOW_RUN_AS_ROOT=1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1", "OMPI_MCA_rmaps_base_oversubscribe=1",
           "OMPI_MCA_hwloc_base_binding_policy=none",
           mpirun, "-n", String( ranks ), worker, "--quiet", options.checkpoint ] ) <> 0 then
      Error( "lsac-worker failed" );
    fi;
    seconds := ( NanosecondsSinceEpoch() - start ) / 10^9;
    return rec( seconds := seconds, megabytes := "?", value := Sum( LieBettiNumbers( g, options ) ) );
  end;
  if worker = fail or mpirun = fail then
    Bench.Skip( "ranks", "lsac-worker is not built" );
  else
    # Many small tasks, and few large ones whose cost is hard to foresee.
    for case in [ [ "triangular(8) over GF(101)", triangular ], [ "Witt(23)", named( "Witt", 23 ) ] ] do
      times := List( [ 1, 2 ], n -> Bench.Measure( StringFormatted( "{}, {} ranks", case[1], n ),
                                                   {} -> onRanks( case[2], n ) ) );
      Bench.Compare( "one rank / two", times[1], times[2] );
    od;
  fi;

  for case in [ [ "Witt(22)", named( "Witt", 22 ), [ 0 .. 22 ] ], [ "triangular(8) over GF(101)", triangular, [ 0 .. 28 ] ],
                [ "H^3 of Witt(300)", named( "Witt", 300 ), [ 3 ] ] ] do
    Bench.Project( case[1], {} -> LieBettiNumbers( case[2], case[3], rec( threads := 1 ) ) );
  od;
end;
