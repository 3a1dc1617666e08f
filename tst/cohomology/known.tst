# Dimensions that are known from theorems or from other programs.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

gap> named := { arguments... } -> CallFuncList( LieAlgebraByName, Concatenation( [ Rationals ], arguments ) );;
gap> mirrored := { half, m } -> List( [ 0 .. m ], k -> half[ Minimum( k, m - k ) + 1 ] );;

# Kostant: the permutations of six letters by length.
gap> LieBettiNumbers( named( "triangular", 6 ) ) = mirrored( [ 1, 5, 14, 29, 49, 71, 90, 101 ], 15 );
true

# OEIS A360625.
gap> LieBettiNumbers( named( "free nilpotent", 6, 2 ) )
>    = mirrored( [ 1, 6, 70, 441, 1616, 4600, 11984, 26824, 46800, 63254, 70784 ], 21 );
true

# Sage 9.5, and the tutorial of HAP.
gap> LieBettiNumbers( named( "Witt", 13 ) ) = mirrored( [ 1, 2, 3, 5, 8, 12, 15 ], 13 );
true
gap> LieBettiNumbers( named( "free nilpotent", 2, 7 ), [ 4 ] );
[ 2024 ]

# Goncharova: the classes of degree k of the positive Witt algebra have the weights (3k^2 +- k) / 2.
gap> C := LieCochainComplex( named( "Witt", 100 ), rec( grading := [ 1 .. 100 ] ) );;
gap> Filtered( [ 10 .. 35 ], w -> LieBettiNumbers( C, [ 4 ], rec( homogeneity := -w ) ) = [ 1 ] );
[ 22, 26 ]
gap> Dimension( LieCochains( C, 4, rec( homogeneity := -35 ) ) ) = NrPartitions( 35 - 6, 4 );
true

# The exponents of G2 are 1 and 5; simple algebras are rigid.
gap> Positions( LieBettiNumbers( SimpleLieAlgebra( "G", 2, Rationals ) ), 1 ) - 1;
[ 0, 3, 11, 14 ]
gap> g := SimpleLieAlgebra( "G", 2, Rationals );; LieBettiNumbers( g, g, [ 0 .. 3 ] );
[ 0, 0, 0, 0 ]

# Nilradicals with values in the simple algebra.
gap> p := LieParabolicGrading( Rationals, "G", 2, [ 1 ] );; LieBettiNumbers( p.positive, p.algebra );
[ 2, 3, 5, 5, 3, 2 ]
gap> p := LieParabolicGrading( Rationals, "E", 8, [ 8 ] );; LieBettiNumbers( p.positive, p.algebra, [ 2 ] );
[ 51072 ]
gap> LieBettiNumbers( p.algebra, p.algebra, [ 2 ] );
[ 0 ]

# Superalgebras.  The last row is from R. Xu's notebooks for Movshev, Schwarz and Xu.
gap> g := named( "gl", 1, 1 );; LieBettiNumbers( g, g, [ 0 .. 4 ] );
[ 1, 2, 1, 0, 0 ]
gap> g := named( "gl", 2, 2 );; LieBettiNumbers( g, g, [ 0 .. 8 ] );
[ 1, 1, 0, 2, 2, 0, 1, 1, 0 ]
gap> g := named( "psl", 2, 2 );; LieBettiNumbers( g, [ 0 .. 3 ] ); LieBettiNumbers( g, g, [ 0 .. 4 ] );
[ 1, 0, 3, 1 ]
[ 0, 3, 0, 8, 3 ]
gap> LieBettiNumbers( named( "H~", 4 ), [ 0 .. 7 ] );
[ 1, 1, 1, 2, 2, 2, 2, 2 ]
gap> LieBettiNumbers( named( "supertranslation", 10 ), [ 0 .. 6 ] );
[ 1, 16, 142, 883, 4332, 17679, 62214 ]

# D(2,1;a) is a family with one parameter.
gap> g := named( "D(2,1;a)", 2 );; LieSuperdimension( LieCohomology( g, g, 2 ) );
[ 1, 0 ]

# The oscillator algebra z, x, y, h, whose centre z has a degree.  Up to signs, d maps x*^z*, y*^z* and
# h*^z* to x*^z*^h*, y*^z*^h* and x*^y*^h*; x*^y*^z* is the one class.
gap> g := LSACTest.Algebra( Rationals, 4, [ [ 2, 3, 1, 1 ], [ 2, 4, 2, -1 ], [ 3, 4, 3, 1 ] ] );;
gap> LieCohomologyTable( LieCohomology( g, 3, rec( grading := [ 3, 1, 2, 0 ] ) ) );
[ [ -6, 1, 1, 0, 1 ], [ -5, 1, 1, 1, 0 ], [ -4, 1, 1, 1, 0 ], [ -3, 1, 1, 1, 0 ] ]
