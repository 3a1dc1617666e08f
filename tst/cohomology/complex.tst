# Every kind of algebra and module, and the edges.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

# sl(2) in five guises has the cohomology of the 3-sphere.
gap> sl := SimpleLieAlgebra( "A", 1, Rationals );;
gap> gl := FullMatrixLieAlgebra( Rationals, 2 );;
gap> Set( [ sl, LieDerivedSubalgebra( gl ), gl / LieCentre( gl ), Derivations( Basis( sl ) ),
>           AlgebraByStructureConstants( Rationals, StructureConstantsTable( Basis( sl ) ) ) ], LieBettiNumbers );
[ [ 1, 0, 0, 1 ] ]
gap> free := FreeLieAlgebra( Rationals, 2 );; x := GeneratorsOfAlgebra( free );;
gap> presented := free / [ x[1] * ( x[1] * x[2] ), x[2] * ( x[1] * x[2] ) ];;
gap> LieBettiNumbers( presented ); LieBettiNumbers( presented, presented );
[ 1, 2, 2, 1 ]
[ 1, 4, 5, 2 ]

# Kostant: one class in each of the degrees 0 and 1 for the nilradical of sl(2) and an irreducible module.
gap> n := Subalgebra( sl, [ sl.1 ] );;
gap> V := HighestWeightModule( sl, [ 4 ] );;
gap> Set( [ V, Basis( V ), sl, Basis( sl ), AdjointModule( sl ), LieAdjointModule( sl ), LieCoadjointModule( sl ),
>           Subspace( V, Basis( V ){ [ 1, 2 ] } ), [ MatrixOfAction( Basis( V ), sl.1 ) ],
>           RightAlgebraModule( sl, \*, sl ) ], W -> LieBettiNumbers( n, W ) );
[ [ 1, 1 ] ]

# One module, given in several ways, has the same vectors.
gap> g := LieAlgebraByName( Rationals, "triangular", 4 );;
gap> B := Basis( g );;
gap> Length( Set( [ g, B, AdjointModule( g ), RightAlgebraModule( g, \*, g ), LieAdjointModule( g ),
>                   List( B, y -> AdjointMatrix( B, y ) ), List( B, y -> LieObject( AdjointMatrix( B, y ) ) ),
>                   List( B, y -> Matrix( Rationals, AdjointMatrix( B, y ) ) ) ], W -> LSAC( g, W, 2 ) ) );
1
gap> ideal := LieDerivedSubalgebra( g );;
gap> LSAC( g, ideal, 2 ) = LSAC( g, List( B, y -> TransposedMat( List( Basis( ideal ),
>                                                    v -> Coefficients( Basis( ideal ), y * v ) ) ) ), 2 );
true

# A subalgebra that is not spanned by basis vectors, inside a structure constants algebra.
gap> h := Subalgebra( g, [ B[1] + 2 * B[6], B[4] - B[2] ] );;
gap> LSAC( h, g, 2 ) = LSAC( LieAlgebraByStructureConstants( Rationals, StructureConstantsTable( Basis( h ) ) ),
>                            List( Basis( h ), y -> AdjointMatrix( B, y ) ), 2 );
true

# A superalgebra in a larger one, and its even part acting on it.
gap> s := LieAlgebraByName( Rationals, "gl", 1, 1 );;
gap> LieBettiNumbers( LieEvenPart( s ), s );
[ 2, 4, 2 ]
gap> t := LieDerivedSubalgebra( s );;
gap> LSAC( t, s, 3 ) = LSAC( t, List( Basis( t ), y -> TransposedMat( List( Basis( s ),
>                                                    v -> Coefficients( Basis( s ), y * v ) ) ) ), 3 );
true

# The zero algebra and the zero module.
gap> zero := TrivialSubalgebra( sl );;
gap> LieBettiNumbers( zero ); LieBettiNumbers( zero, sl, [ 0, 1 ] ); LSAC( zero, sl, 0 ) = IdentityMat( 3 );
[ 1 ]
[ 3, 0 ]
true
gap> LieBettiNumbers( LieAlgebraByStructureConstants( Rationals, EmptySCTable( 0, 0, "antisymmetric" ) ) );
[ 1 ]
gap> LieBettiNumbers( zero, zero ); LieBettiNumbers( sl, zero ); LieBettiNumbers( sl, [ [], [], [] ] );
[ 0 ]
[ 0, 0, 0, 0 ]
[ 0, 0, 0, 0 ]
gap> LSAC( sl, zero, 1 ); LieDifferentialMatrix( sl, zero, 1 ); LieCohomologyTable( LieCohomology( sl, zero, 1 ) );
[  ]
[  ]
[  ]

# Degrees beyond the end, and none at all.
gap> LieBettiNumbers( sl, [ 4, 10^30, 3 ] ); LieBettiNumbers( sl, [] ); LSAC( sl, 10^30 );
[ 0, 0, 1 ]
[  ]
[  ]
gap> List( [ LieCochains, LieCocycles, LieCoboundaries, LieCohomology ], f -> Dimension( f( sl, sl, 4 ) ) );
[ 0, 0, 0, 0 ]
gap> LieDifferentialMatrix( sl, 3 );
[ [  ] ]

# Heisenberg algebras of dimension 2n + 1 have Binomial( 2n, k ) - Binomial( 2n, k - 2 ) classes for k <= n.
gap> List( [ 33, 130 ], n -> LieBettiNumbers( LieAlgebraByName( Rationals, "Heisenberg", n ), [ 1, 2, 2 * n ] )
>                            = [ 2 * n, Binomial( 2 * n, 2 ) - 1, 2 * n ] );
[ true, true ]

# Coordinate numbers beyond a machine word: the last 40 of 100 commuting vectors.
gap> H := LieCohomology( LSACTest.Algebra( Rationals, 100, [] ), 40,
>                        rec( grading := List( [ 1 .. 100 ], i -> QuoInt( i, 61 ) ), homogeneity := -40 ) );;
gap> List( Basis( H ), LieCochainTerms ) = [ [ [ [ 61 .. 100 ], 1, 1 ] ] ];
true

# An abelian superalgebra has all polynomials in its odd coordinates as classes, in any degree.
gap> s := LieSuperalgebraByStructureConstants( Rationals, EmptySCTable( 3, 0 ), [ 1, 0, 1 ] );;
gap> LieSuperdimension( LieCohomology( s, 500 ) );
[ 501, 500 ]
gap> LieSuperdimension( LieCohomology( s, [ [ [ 0 ] ], [ [ 0 ] ], [ [ 0 ] ] ], 2 ) );
fail

# A complex keeps its options, and a call adds to them.
gap> C := LieCochainComplex( LSACTest.Heisenberg( Rationals ), rec( grading := [ 1/2, 1/3, 5/6 ] ) );;
gap> LieCohomologyTable( LieCohomology( C, 2 ) );
[ [ -4/3, 1, 1, 0, 1 ], [ -7/6, 1, 1, 0, 1 ], [ -5/6, 1, 1, 1, 0 ] ]
gap> List( [ -1/2, -5/6, -7/6, -1/7 ], h -> LieBettiNumbers( C, rec( homogeneity := h ) ) );
[ [ 0, 1, 0, 0 ], [ 0, 0, 0, 0 ], [ 0, 0, 1, 0 ], [ 0, 0, 0, 0 ] ]
gap> LieBettiNumbers( C );
[ 1, 2, 2, 1 ]
gap> D := LieCochainComplex( C, rec( grading := [ [ 1, 0 ], [ 0, 1 ], [ 1, 1 ] ] ) );;
gap> LieCohomologyTable( LieCohomology( D, 1 ) );
[ [ [ -1, -1 ], 1, 0, 0, 0 ], [ [ -1, 0 ], 1, 1, 0, 1 ], [ [ 0, -1 ], 1, 1, 0, 1 ] ]
gap> LSAC( D, 2, rec( homogeneity := [ -1, -2 ] ) );
[ [ 0, 0, 1 ] ]
gap> LieCohomologyTable( LieCohomology( sl, 3 ) );
[ [ 0, 1, 1, 0, 1 ] ]

# One grading gives the other.
gap> table := { g, V, options } -> LieCohomologyTable( LieCohomology( g, V, 1, options ) );;
gap> both := table( sl, sl, rec( grading := [ 1, -1, 0 ], moduleGrading := [ 1, -1, 0 ] ) );
[ [ -2, 1, 0, 0, 0 ], [ -1, 2, 1, 1, 0 ], [ 0, 3, 1, 1, 0 ], [ 1, 2, 1, 1, 0 ], [ 2, 1, 0, 0, 0 ] ]
gap> ForAll( [ sl, AdjointModule( sl ), LieAdjointModule( sl ), List( Basis( sl ), y -> AdjointMatrix( Basis( sl ), y ) ) ],
>      V -> table( sl, V, rec( grading := [ 1, -1, 0 ] ) ) = both and table( sl, V, rec( moduleGrading := [ 1, -1, 0 ] ) ) = both );
true

# Unproved dimensions say so, and are not passed on as proved ones.
gap> C := LieCochainComplex( sl, rec( proof := false ) );
<cochain complex over Rationals, dim g = 3, dim V = 1 (not proved)>
gap> LieBettiNumbers( C );
#I  LieBettiNumbers: these dimensions are not proved (proof := false)
[ 1, 0, 0, 1 ]
gap> LieCohomology( C, 3 ); LieCohomology( C, 3, rec( proof := true ) );
<H^3 of dimension 1 (not proved) over Rationals>
<H^3 of dimension 1 over Rationals>
