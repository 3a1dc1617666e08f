# Relative cohomology.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

gap> sl := SimpleLieAlgebra( "A", 2, Rationals );; x := Basis( sl );;
gap> relative := h -> LieBettiNumbers( sl, rec( relativeTo := h ) );;

# The flag manifold, a point, SU(3), the projective plane and SU(3)/SO(3).
gap> relative( CartanSubalgebra( sl ) ); relative( sl ); relative( TrivialSubalgebra( sl ) );
[ 1, 0, 2, 0, 2, 0, 1, 0, 0 ]
[ 1, 0, 0, 0, 0, 0, 0, 0, 0 ]
[ 1, 0, 0, 1, 0, 1, 0, 0, 1 ]
gap> relative( x{ [ 1, 4, 7, 8 ] } ); relative( Subalgebra( sl, [ x[1] - x[4], x[2] - x[5] ] ) );
[ 1, 0, 1, 0, 1, 0, 0, 0, 0 ]
[ 1, 0, 0, 0, 0, 1, 0, 0, 0 ]

# A Borel subalgebra is not reductive, and leaves no cochain of weight zero but the constants.
gap> relative( x{ [ 1, 2, 3, 7, 8 ] } );
[ 1, 0, 0, 0, 0, 0, 0, 0, 0 ]

# The Cartan subalgebra, hidden by a change of basis.
gap> LieBettiNumbers( LSACTest.Rebased( LSACTest.Source( 1 ), x ), rec( relativeTo := x{ [ 7, 8 ] } ) );
[ 1, 0, 2, 0, 2, 0, 1, 0, 0 ]

# The Betti numbers of a flag manifold count the Weyl group by length: E6, and the permutations of five.
gap> e6 := SimpleLieAlgebra( "E", 6, Rationals );;
gap> LieBettiNumbers( e6, [ 0 .. 4 ], rec( relativeTo := Basis( e6 ){ [ 73 .. 78 ] } ) );
[ 1, 0, 6, 0, 20 ]
gap> a4 := SimpleLieAlgebra( "A", 4, Rationals );;
gap> H := LieCohomology( a4, 8, rec( relativeTo := Basis( a4 ){ [ 21 .. 24 ] } ) );; Dimension( H ); Length( Basis( H ) );
20
20

# Constants that the working prime divides: the basis of sl(3) is rescaled.
gap> prime := PrevPrimeInt( 2^24 );;
gap> Set( [ [ 1, 0, 0, 0, 0, 0, 0, 0 ], [ 0, 0, -1, 0, 0, 0, 1, 1 ], [ 1, 1, 1, 1, 1, 1, 0, 0 ] ], powers -> LieBettiNumbers(
>         Basis( sl, ListN( powers, x, { n, y } -> prime^n * y ) ), rec( relativeTo := x{ [ 7, 8 ] } ) ) );
[ [ 1, 0, 2, 0, 2, 0, 1, 0, 0 ] ]

# Ranks that drop modulo that prime.  Here h is central, and x acts on the plane with the eigenvalues 1 and prime.
gap> g := LSACTest.Algebra( Rationals, 4, [ [ 1, 2, 2, 2 - prime ], [ 1, 2, 3, 1 - prime ],
>                                           [ 1, 3, 2, 2 * prime - 2 ], [ 1, 3, 3, 2 * prime - 1 ] ] );;
gap> LieBettiNumbers( g, rec( relativeTo := [ g.4 ] ) ); List( [ 1, 2 ], k -> LieBettiNumbers( g, [ k ], rec( relativeTo := [ g.4 ] ) ) );
[ 1, 1, 0, 0, 0 ]
[ [ 1 ], [ 0 ] ]

# Relative to the even part of gl(1|1) there is no differential, and the invariants are polynomials in one quadric.
gap> s := LieAlgebraByName( Rationals, "gl", 1, 1 );;
gap> LieBettiNumbers( s, [ 0 .. 5 ], rec( relativeTo := LieEvenPart( s ) ) ); LieBettiNumbers( s, [ 0 .. 2 ], rec( relativeTo := s ) );
[ 1, 0, 1, 0, 1, 0 ]
[ 1, 0, 0 ]

# The definition, densely: c and dc vanish when the first argument lies in h.
gap> LSACTest.Failures( 40, function( source )
>      local x, h, k, whole, C, contractions, d, members, cocycles, boundaries, vectors, z;
>      x := LSACTest.AnyInput( source, [ 3 .. 5 ] );
>      h := Subalgebra( x.algebra, List( [ 1 .. Random( source, [ 1, 1, 2 ] ) ], i -> Random( source,
>             [ Random( source, x.g ), LSACTest.RandomHomogeneous( source, x.algebra, Random( source, 0, 1 ) ) ] ) ) );
>      k := Random( source, 1, 2 );
>      whole := Random( source, [ LieCochainComplex( x.g ), LieCochainComplex( x.g, x.V ) ] );
>      C := LieCochainComplex( whole, rec( relativeTo := h ) );
>      contractions := c -> Flat( List( Basis( h ), y -> List( UnorderedTuples( BasisVectors( x.g ), LieCochainDegree( c ) - 1 ),
>                                 rest -> LieCochainValue( c, Concatenation( [ y ], rest ) ) ) ) );
>      d := j -> v -> LieCochainVector( LieDifferential( LieCochain( whole, j, v ) ) );
>      members := j -> LSACTest.Kernel( LSACTest.Vectors( LieCochains( whole, j ) ), v -> Concatenation(
>        contractions( LieDifferential( LieCochain( whole, j, v ) ) ), Flat( List( [ 1 .. SignInt( j ) ], i -> contractions( LieCochain( whole, j, v ) ) ) ) ) );
>      vectors := [ members( k ), , LSACTest.Echelon( List( members( k - 1 ), d( k - 1 ) ) ) ];
>      vectors[2] := LSACTest.Kernel( vectors[1], d( k ) );
>      vectors[4] := LSACTest.Quotient( vectors[2], vectors[3] );
>      z := List( [ LieCoboundaries, LieCohomology ], f -> LSACTest.RandomElement( source, f( whole, k, rec( relativeTo := h ) ) ) );
>      return List( [ LieCochains, LieCocycles, LieCoboundaries, LieCohomology ], f -> Dimension( f( C, k ) ) ) = List( vectors, Length )
>        and List( [ LieCochains, LieCocycles, LieCoboundaries, LieCohomology ], f -> LSACTest.Vectors( f( C, k ) ) ) = vectors
>        and LSACTest.WithoutShortcuts( {} -> LSAC( x.g, x.V, k, rec( relativeTo := h ) ) ) = LSAC( x.g, x.V, k, rec( relativeTo := h ) )
>        and LieClassCoefficients( LieCohomology( C, k ), z[1] + z[2] ) = Coefficients( Basis( LieCohomology( C, k ) ), z[2] )
>        and LieDifferential( LiePrimitive( C, z[1] ) ) = z[1] and LiePrimitive( C, z[1] ) in LieCochains( C, k - 1 )
>        and LinearSolutionBasis( LieCocycleEquations( C, k ), Dimension( LieCochains( whole, k ) ) ) * One( x.F ) = vectors[2];
>    end );
[  ]

# A class of the flag manifold is exact in g, but not relative to h; other cocycles of g are none there.
gap> C := LieCochainComplex( sl, rec( relativeTo := x{ [ 7, 8 ] }, grading := [ 1, 1, 2, -1, -1, -2, 0, 0 ] ) );;
gap> H := LieCohomology( C, 2 ); z := Basis( H )[1];;
<H^2 of dimension 2 over Rationals, relative>
gap> LieDifferential( LiePrimitive( z ) ) = z; LiePrimitive( C, z ); LieCohomologyTable( H );
true
fail
[ [ 0, 3, 2, 0, 2 ] ]
gap> LieClassCoefficients( H, LieDifferential( LieCochain( C, 1, [ [ [ 1 ], 1, 1 ] ] ) ) );
fail
gap> List( [ 0, 1 ], h -> LieBettiNumbers( C, [ 2 ], rec( homogeneity := h ) ) );
[ [ 2 ], [ 0 ] ]

# Bad input.
gap> relative( 3 );
Error, LieBettiNumbers: the option relativeTo must be a subalgebra, or a list of vectors that span one, not 3
gap> relative( Subspace( sl, x{ [ 1, 2 ] } ) );
Error, LieBettiNumbers: the option relativeTo is no subalgebra: it does not contain [v.1, v.2]
gap> relative( e6 );
Error, LieBettiNumbers: the option relativeTo must be a subalgebra of <g>, but does not lie in <g>
gap> LieBettiNumbers( s, [ 1 ], rec( relativeTo := [ Sum( Basis( s ) ) ] ) );
Error, LieBettiNumbers: the option relativeTo is no subalgebra: it contains E11 + E12 + E21 + E22, but not its even part
gap> LieBettiNumbers( C, rec( relativeTo := [ x[1] + x[4] ] ) );
Error, LieBettiNumbers: the option relativeTo does not respect the grading: it contains v.1 + v.4, but not its homogeneous parts
gap> LieHomology( C, 1 );
Error, LieHomology: the option relativeTo is for cohomology only
