# needs: lsac-worker
gap> START_TEST( "worker.tst" );
gap> ReadPackage( "lsac", "tst/runs/tools.g" );; SizeScreen( [ 400 ] );;

# Each rank leaves its process number in a file.
gap> numbers := Filename( DirectoryTemporary(), "ranks" );;
gap> start := { ranks, arguments } -> LSACTest.Start( Concatenation(
>      "export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1 ",
>      "PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe; mpirun -n ", String( ranks ),
>      " sh -c 'echo $$ >>\"$0\"; exec \"$@\"' \"$@\" </dev/null; echo \"status $?.\"" ),
>      Concatenation( [ numbers, Filename( DirectoriesPackageLibrary( "lsac", "bin" ), "lsac-worker" ) ], arguments ) );;
gap> finish := function( child )
>      local result;
>      result := rec( output := LSACTest.Expect( child, "status " ) );
>      result.status := Int( LSACTest.Expect( child, "." ) );
>      CloseStream( child.stream );
>      RemoveFile( numbers );
>      return result;
>    end;;
gap> isServed := function( f, folder )
>      local run;
>      run := LSACTest.Logged( {} -> f( rec( checkpoint := folder ) ) );
>      return run.solved = 0 and run.recalled > 0 and run.value = f( rec() );
>    end;;

# Two ranks: dimensions and bases over every field, with sectors, summands, gradings, and no proof.
gap> folder := LSACTest.NewFolder();;
gap> algebras := LSACTest.OverEveryField();;
gap> witt := LSACTest.Named( "Witt", 14 );;
gap> betti := Concatenation( List( algebras, g -> o -> [ g, g, [ 0 .. 3 ], o ] ),
>      [ o -> [ LieAlgebraByName( GF( 5 ), "triangular", 7 ), o ], o -> [ SimpleLieAlgebra( "B", 3, Rationals ), o ],
>        o -> [ DirectSumOfAlgebras( witt, LSACTest.Named( "filiform", 6 ) ), [ 12, 2 ], o ],
>        o -> [ LieCochainComplex( witt, o ), rec( grading := [ 1 .. 14 ], homogeneity := -40 ) ] ] );;
gap> spaces := Concatenation( List( algebras, g -> o -> LieCohomology( g, g, 2, o ) ),
>      [ o -> LieCoboundaries( LieCochainComplex( witt, o ), 4 ),
>        o -> LieCohomology( LieCochainComplex( algebras[1], o ), 3, rec( proof := false ) ) ] );;
gap> files := Concatenation( List( betti, f -> CallFuncList( LieBettiNumbersJob, f( rec( checkpoint := folder ) ) ) ),
>                            List( spaces, f -> LieBasisJob( f( rec( checkpoint := folder ) ) ) ) );;
gap> [ Length( Set( files ) ), ForAll( files, IsReadableFile ), LSACTest.FilesBelow( folder ) ];
[ 18, true, [  ] ]
gap> result := finish( start( 2, [ folder ] ) );;
gap> [ result.status, LSACTest.Has( result.output, "job 18 of 18 is done" ) ];
[ 0, true ]
gap> ForAll( betti, f -> isServed( o -> CallFuncList( LieBettiNumbers, f( o ) ), folder ) );
true
gap> ForAll( spaces, f -> isServed( o -> LSACTest.Terms( f( o ) ), folder ) );
true
gap> isServed( o -> Dimension( spaces[1]( o ) ), folder );
true

# Every other question.  The worker stores the whole answers, which need no tasks beside them.
gap> folder := LSACTest.NewFolder();;
gap> t := LieParabolicGrading( Rationals, "A", 3, [ 2 ] );; a := Indeterminate( Rationals, 1 );;
gap> relative := o -> LieCochainComplex( LieCochainComplex( t.algebra, o ), rec( relativeTo := t.zero ) );;
gap> plane := LieGradedAlgebraByName( Rationals, "H", 2 );;
gap> weighted := o -> LieCochainComplex( LieCochainComplex( plane, o ),
>                                        rec( homogeneity := -14, relativeTo := LieGradedPiece( plane, 0 ) ) );;
gap> questions := [
>      [ LieBettiNumbersJob, LieBettiNumbers, o -> [ weighted( o ) ] ],
>      [ LieBasisJob, LSACTest.Terms, o -> [ LieCohomology( weighted( o ), 7, rec( homogeneity := -8 ) ) ] ],
>      [ LieBettiNumbersJob, LieBettiNumbers, o -> [ relative( o ) ] ],
>      [ LieBettiNumbersJob, LieBettiNumbers, o -> [ LieChainComplex( algebras[1], algebras[1], o ), [ 0 .. 2 ] ] ],
>      [ LieBasisJob, LSACTest.Terms, o -> [ LieCohomology( relative( o ), 4 ) ] ],
>      [ LieBasisJob, LSACTest.Terms, o -> [ LieHomology( witt, 6, o ) ] ],
>      [ LieBasisJob, LSACTest.Terms, o -> [ LieCocycles( LieChainComplex( algebras[3], o ), 2 ) ] ],
>      [ LieCohomologyTableJob, LieCohomologyTable, o -> [ LieHomology( witt, 3, o ) ] ],
>      [ LieIntegralHomologyJob, LieIntegralHomology, o -> [ LSACTest.Named( "Witt", 10 ), 4, o ] ],
>      [ LieIntegralCohomologyJob, LieIntegralCohomology, o -> [ t.negative, t.algebra, 2, o ] ],
>      [ LieCohomologyJumpsJob, LieCohomologyJumps,
>        o -> [ LieAlgebraByText( FunctionField( Rationals, [ a ] ), Concatenation( "[x,y] = y, [x,z] = ", String( a ), " z" ) ), 2, o ] ] ];;
gap> ForAll( questions, q -> IsReadableFile( CallFuncList( q[1], q[3]( rec( checkpoint := folder ) ) ) ) );
true
gap> curvature := o -> LieCohomology( t.negative, t.algebra, 2, o );;
gap> file := LieHighestWeightsJob( curvature( rec( checkpoint := folder ) ), t.zero );;
gap> finish( start( 2, [ "--quiet", folder ] ) );
rec( output := "", status := 0 )
gap> Perform( LSACTest.FilesBelow( folder ), RemoveFile );
gap> List( questions, q -> isServed( o -> CallFuncList( q[2], q[3]( o ) ), folder ) );
[ true, true, true, true, true, true, true, true, true, true, true ]
gap> weights := o -> List( LieHighestWeights( curvature( o ), t.zero ), space -> space.weight );;
gap> run := LSACTest.Logged( {} -> weights( rec( checkpoint := folder ) ) );;
gap> [ run.recalled > 0, run.value = weights( rec() ) ];
[ true, true ]
gap> [ finish( start( 2, [ folder ] ) ).status, LSACTest.FilesBelow( folder ) ];
[ 0, [  ] ]

# Three ranks, killed midway, then two with two threads each.
gap> folder := LSACTest.NewFolder();;
gap> g := LSACTest.Named( "Witt", 22 );;
gap> file := LieBettiNumbersJob( g, rec( checkpoint := folder ) );;
gap> child := start( 3, [ folder ] );;
gap> LSACTest.Await( child, {} -> LSACTest.BytesBelow( folder ) > 0 );
gap> Exec( "kill -9 $(cat", numbers, ") 2>/dev/null" );
gap> finish( child ).status <> 0;
true
gap> result := finish( start( 2, [ "--threads", "2", folder ] ) );;
gap> [ result.status, LSACTest.Has( result.output, " 0 tasks to do" ), LSACTest.Has( result.output, " 0 done before" ) ];
[ 0, false, false ]
gap> isServed( o -> LieBettiNumbers( g, o ), folder );
true

# Ranks go on from the finished degrees of a large block, and share the slabs of many small ones.
gap> folder := LSACTest.NewFolder();;
gap> block := o -> [ LieCochainComplex( g, o ), rec( grading := [ 1 .. 22 ], homogeneity := -126 ) ];;
gap> whole := LSACTest.Logged( {} -> CallFuncList( LieBettiNumbers, block( rec( checkpoint := folder ) ) ) );;
gap> Perform( LSACTest.Answers( folder ), RemoveFile );
gap> file := LSACTest.FilesBelow( folder )[1];; bytes := StringFile( file );;
gap> FileString( file, bytes{ [ 1 .. QuoInt( 2 * Length( bytes ), 3 ) ] } );;
gap> file := CallFuncList( LieBettiNumbersJob, block( rec( checkpoint := folder ) ) );;
gap> heisenberg := LieAlgebraByName( GF( 2 ), "Heisenberg", 12 );;
gap> file := LieBettiNumbersJob( heisenberg, rec( checkpoint := folder ) );;
gap> result := finish( start( 2, [ folder ] ) );;
gap> done := Filtered( List( SplitString( result.output, "\n" ), line -> SplitString( line, " \r" ) ), words -> "before" in words );;
gap> [ result.status, whole.solved > 2, LSACTest.Has( result.output, " slabs, " ),
>      ForAny( done, words -> Int( words[ Position( words, "done" ) - 1 ] ) in [ 1 .. whole.solved - 1 ] ) ];
[ 0, true, true, true ]
gap> [ isServed( o -> CallFuncList( LieBettiNumbers, block( o ) ), folder ),
>      isServed( o -> LieBettiNumbers( heisenberg, o ), folder ) ];
[ true, true ]

# Three ranks from the start.
gap> folder := LSACTest.NewFolder();;
gap> H := o -> LieCohomology( LSACTest.Named( "triangular", 7 ), 9, o );;
gap> file := LieBasisJob( H( rec( checkpoint := folder ) ) );;
gap> finish( start( 3, [ "--quiet", folder ] ) );
rec( output := "", status := 0 )
gap> isServed( o -> LSACTest.Terms( H( o ) ), folder );
true

# A job that release 0.1.0 wrote.
gap> folder := LSACTest.CopyOf( "format1" );;
gap> finish( start( 2, [ folder ] ) ).status;
0
gap> isServed( o -> LSACTest.Terms( LieCohomology( algebras[4], 3, o ) ), folder );
true

# More threads than processors earn a warning.
gap> List( [ "1", "1024" ], threads -> LSACTest.Has( finish( start( 2, [ "--threads", threads, folder ] ) ).output,
>                                                    "try mpirun --bind-to none" ) );
[ false, true ]

# Bad input.
gap> refuses := function( arguments, words )
>      local result;
>      result := finish( start( 2, arguments ) );
>      return result.status <> 0 and LSACTest.Has( result.output, words );
>    end;;
gap> refuses( [ "--threads", "many", folder ], "--threads must be followed by an integer from 1 to 1024, not \"many\"" );
true
gap> file := LieBettiNumbersJob( g, rec( checkpoint := folder ) );;
gap> refuses( [ "--memory-limit", "1000000", folder ], "needs more memory than the memoryLimit of 1 MB" );
true
gap> FileString( file, StringFile( file ){ [ 1 .. 100 ] } );;
gap> refuses( [ folder ], "is damaged or of another format" );
true
gap> LieBettiNumbersJob( g );
Error, LieBettiNumbersJob: the option checkpoint must name the directory of the job
gap> LieIntegralHomologyJob( g, 2 );
Error, LieIntegralHomologyJob: the option checkpoint must name the directory of the job
gap> LieBasisJob( g );
Error, LieBasisJob: <H> must be a result of LieCohomology, LieHomology, LieCocycles, LieCoboundaries or LieCochains, not an algebra

#
gap> STOP_TEST( "worker.tst" );
