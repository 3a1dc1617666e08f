# The results printed in the paper, with the corrections that the manual lists.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

gap> dimensions := { C, k } -> List( [ LieCochains, LieCocycles, LieCoboundaries, LieCohomology ],
>                                    f -> Dimension( f( C, k ) ) );;

# The seven-dimensional example.
gap> seven := LiePaperExample( Rationals, 7 );;
gap> C := LieCochainComplex( seven.negative, seven.algebra );;
gap> TransposedMat( List( [ 0 .. 5 ], k -> dimensions( C, k ) ) );
[ [ 7, 35, 70, 70, 35, 7 ], [ 2, 10, 33, 45, 30, 7 ], [ 0, 5, 25, 37, 25, 5 ], [ 2, 5, 8, 8, 5, 2 ] ]
gap> y := IdentityMat( 35 );;
gap> LSAC( C, 4 ) = [ y[22] - y[30], y[23], y[24] - y[35], y[28] + y[31], y[29] ];
true
gap> monic := rows -> Reversed( Set( rows, NormedRowVector ) );;
gap> shared := Concatenation( y{ [ 1, 2, 4, 5, 6, 8, 9, 11, 12, 13, 18, 19, 20, 26, 27, 33, 34 ] },
>      [ y[16] - y[25], y[15] + y[32], y[14] - y[25], y[10] - 3 * y[32], y[7] + y[32], y[3] - 3 * y[25] ] );;
gap> LSACTest.Vectors( LieCocycles( C, 4 ) ) = monic( Concatenation( shared,
>      [ y[29], y[28] + y[31], y[24] - y[35], y[23], y[22] - y[30], y[21], y[17] + 2 * y[30] ] ) );
true
gap> LSACTest.Vectors( LieCoboundaries( C, 4 ) ) = monic( Concatenation( shared,
>      [ y[21] - y[23] + y[29], y[17] + y[22] + y[30] ] ) );
true
gap> shared := [ y[7] - 3 * y[10] + y[15] - y[32], 3 * y[3] + y[14] + y[16] + y[25] ];;
gap> LieCocycleEquations( C, 4 ) = monic( Concatenation( shared,
>      [ y[28] - y[31], y[24] + y[35], 2 * y[17] - y[22] - y[30] ] ) );
true
gap> LieCoboundaryEquations( C, 4 ) = monic( Concatenation( shared, y{ [ 24, 28, 31, 35 ] },
>      [ y[23] + y[29], y[22] - y[30], y[21] - y[29], y[17] - y[30] ] ) );
true

# Its table as printed, with [t1,d] = 2 t1.
gap> T := List( StructureConstantsTable( Basis( seven.algebra ) ), ShallowCopy );;
gap> SetEntrySCTable( T, 4, 3, [ 2, 4 ] );
gap> LieCochainComplex( LieAlgebraByStructureConstants( Rationals, T, [ "l1", "l2", "d", "t1", "t2", "t3", "r" ] ) );
Error, LieCochainComplex: <g> breaks the Jacobi identity at (l1, l2, d): the sum is -4*t1

# The eight-dimensional example.
gap> eight := LiePaperExample( Rationals, 8 );;
gap> C := LieCochainComplex( eight.negative, eight.algebra, rec( moduleGrading := [ -2, -1, -1, 0, 0, 1, 1, 2 ] ) );;
gap> TransposedMat( List( [ 0 .. 3 ], k -> dimensions( C, k ) ) );
[ [ 8, 24, 24, 8 ], [ 1, 9, 17, 8 ], [ 0, 7, 15, 7 ], [ 1, 2, 2, 1 ] ]
gap> List( Basis( LieCohomology( C, 2 ) ), LieCochainTerms );
[ [ [ [ 1, 2 ], 7, 1 ], [ [ 1, 3 ], 6, 1 ] ], [ [ [ 1, 3 ], 7, 1 ], [ [ 2, 3 ], 8, 2 ] ] ]
gap> LieCohomologyTable( LieCohomology( C, 2 ) );
[ [ 0, 1, 1, 1, 0 ], [ 1, 4, 4, 4, 0 ], [ 2, 6, 5, 5, 0 ], [ 3, 6, 4, 4, 0 ], [ 4, 5, 3, 1, 2 ], [ 5, 2, 0, 0, 0 ] ]

# sl(3) acting on gl(3).
gap> gl := FullMatrixLieAlgebra( Rationals, 3 );;
gap> C := LieCochainComplex( LieDerivedSubalgebra( gl ), gl );;
gap> List( [ 2, 3 ], k -> dimensions( C, k ) );
[ [ 252, 64, 64, 0 ], [ 504, 189, 188, 1 ] ]
