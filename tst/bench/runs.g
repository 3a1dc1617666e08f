# The cost of checkpoints, two ranks against one, and a projection from the times of the tasks.
return function( Bench )
  local named, fresh, worker, mpirun, onRanks, project, case, times, witt;

  named := { name... } -> CallFuncList( LieAlgebraByName, Concatenation( [ Rationals ], name ) );

  # Forked children do not remove their temporary directories, so these lie in one of the parent.
  fresh := CallFuncList( root -> {} -> Filename( root, String( NanosecondsSinceEpoch() ) ),
                         [ DirectoryTemporary() ] );

  for case in [
      [ "triangular(8)", named( "triangular", 8 ), { g, o } -> Sum( LieBettiNumbers( g, o ) ) ],
      [ "Witt(21)", named( "Witt", 21 ), { g, o } -> Sum( LieBettiNumbers( g, o ) ) ],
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
    for case in [ [ "triangular", 8 ], [ "Witt", 22 ] ] do
      times := List( [ 1, 2 ], n -> Bench.Measure( StringFormatted( "{}({}), {} ranks", case[1], case[2], n ),
                                                   {} -> onRanks( CallFuncList( named, case ), n ) ) );
      Bench.Compare( "one rank / two", times[1], times[2] );
    od;
  fi;

  # Every rank lists the blocks, and no task is shared.
  project := function( label, job )
    local total, longest, start, wall;
    total := 0;
    longest := 0;
    SetInfoLevel( InfoLSAC, 1 );
    SetInfoHandler( InfoLSAC, function( class, level, pieces )
      local words;
      words := SplitString( Last( pieces ), " " );
      if words[1] = "solving" then
        total := total + Int( words[3] ) / 1000;
        longest := longest + Int( words[8] ) / 1000;
      fi;
    end );
    start := NanosecondsSinceEpoch();
    job( rec( threads := 1 ) );
    wall := ( NanosecondsSinceEpoch() - start ) / 10^9;
    SetInfoLevel( InfoLSAC, 0 );
    Print( label, ": listing ", Bench.Rounded( wall - total ), " s, tasks ", Bench.Rounded( total ),
           " s, the longest ", Bench.Rounded( longest ), " s\n  projected speed-up on 10, 100, 1000 ranks: ",
           JoinStringsWithSeparator( List( [ 10, 100, 1000 ],
             n -> Bench.Rounded( wall / ( wall - total + Maximum( total / n, longest ) ) ) ), ", " ), "\n" );
  end;
  project( "Witt(22)", o -> LieBettiNumbers( named( "Witt", 22 ), o ) );
  project( "triangular(8)", o -> LieBettiNumbers( named( "triangular", 8 ), o ) );
  witt := named( "Witt", 300 );
  project( "H^3 of Witt(300)", o -> LieBettiNumbers( witt, [ 3 ], o ) );
end;
