# Spaces of cochains are vector spaces of GAP.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

gap> g := LieAlgebraByName( Rationals, "filiform", 5 );;
gap> C := LieCochainComplex( g, g );;
gap> H := LieCohomology( C, 2 );; Z2 := LieCocycles( C, 2 );; B2 := LieCoboundaries( C, 2 );;
gap> IsVectorSpace( H ); LeftActingDomain( H ); Size( H ); Characteristic( H );
true
Rationals
infinity
0

# Neither the dimension nor membership makes a basis.
gap> source := LSACTest.Source( 1 );;
gap> b := LieDifferential( LSACTest.RandomCochain( source, C, 1 ) );;
gap> h := LSACTest.RandomElement( source, LieCohomology( g, g, 2 ) );;
gap> c := LSACTest.RandomCochain( source, C, 2 );;
gap> membership := {} -> List( [ Z2, B2, H ], space -> List( [ b, h, b + h, c, 0 * c ], x -> x in space ) );;
gap> before := membership();
[ [ true, true, true, false, true ], [ true, false, false, false, true ], [ false, true, false, false, true ] ]
gap> Dimension( H ) = Dimension( Z2 ) - Dimension( B2 ); List( [ Z2, B2, H ], HasBasis );
true
[ false, false, false ]
gap> List( [ Z2, B2, H ], space -> Length( Basis( space ) ) = Dimension( space ) ); membership() = before;
[ true, true, true ]
true
gap> List( [ 1, g.1, LieDifferential( c ), Zero( LieCohomology( g, 2 ) ) ], x -> x in H );
[ false, false, false, false ]

# Coefficients and classes.
gap> LinearCombination( Basis( H ), Coefficients( Basis( H ), h ) ) = h; Coefficients( Basis( H ), b + h );
true
fail
gap> LieClassCoefficients( H, b + h ) = Coefficients( Basis( H ), h ); LieClassCoefficients( H, c );
true
fail
gap> LieDifferential( LiePrimitive( b ) ) = b; LiePrimitive( b + h ); LiePrimitive( c );
true
fail
fail

# GAP's constructions.
gap> H = LieCohomology( g, g, 2 ); H = Z2; H = LieCohomology( C, 1 ); H + B2 = Z2; IsSubset( Z2, H ); IsSubset( H, Z2 );
true
false
false
true
true
false
gap> Dimension( Intersection( H, B2 ) ); Intersection( H, Z2 ) = H;
0
true
gap> Random( H ) in H; IsZero( Zero( H ) ); Zero( H ) = 0 * c; Representative( H ) in H;
true
true
true
true
gap> U := Subspace( Z2, [ b, h, b - h ] );; Dimension( U ); b + 2 * h in U; c in U; U = VectorSpace( Rationals, [ h, b ] );
2
true
false
true
gap> Coefficients( Basis( U, [ b + h, h ] ), 3 * b );
[ 3, -3 ]
gap> Dimension( TrivialSubspace( H ) ); Dimension( ClosureLeftModule( U, c ) ); IsTrivial( LieCohomology( C, 6 ) );
0
3
true
gap> projection := NaturalHomomorphismBySubspace( Z2, B2 );;
gap> Dimension( Range( projection ) ) = Dimension( H ); IsZero( Image( projection, b ) ); IsZero( Image( projection, h ) );
true
true
false
gap> d := LeftModuleHomomorphismByImages( LieCochains( C, 1 ), Z2, Basis( LieCochains( C, 1 ) ),
>                                         List( Basis( LieCochains( C, 1 ) ), LieDifferential ) );;
gap> Image( d ) = B2; Kernel( d ) = LieCocycles( C, 1 );
true
true

# The homogeneous parts make up the whole.
gap> C := LieCochainComplex( g, g, rec( grading := [ 1 .. 5 ] ) );;
gap> table := LieCohomologyTable( LieCohomology( C, 2 ) );;
gap> parts := f -> List( table, row -> f( C, 2, rec( homogeneity := row[1] ) ) );;
gap> List( [ LieCochains, LieCocycles, LieCoboundaries, LieCohomology ], f -> List( parts( f ), Dimension ) )
>    = TransposedMat( table ){ [ 2 .. 5 ] };
true
gap> Union( List( parts( LieCohomology ), part -> BasisVectors( Basis( part ) ) ) ) = Set( Basis( H ) );
true
gap> Number( parts( LieCocycles ), part -> Basis( H )[1] in part );
1

# Over a finite field the space is finite.  The integer 3 in a matrix is zero there, and has no degree.
gap> H := LieCohomology( LSACTest.Heisenberg( GF( 3 ) ), 1 );;
gap> Size( H ); Length( Set( AsList( H ) ) ); ForAll( H, z -> IsZero( 3 * z ) and 2 * z = z / 2 ); Random( H ) in H;
9
9
true
true
gap> LieBettiNumbers( LSACTest.Algebra( GF( 3 ), 1, [] ), [ [ [ 3 ] ] ], rec( grading := [ 1 ] ) );
[ 1, 1 ]
gap> 1/3 * Basis( H )[1];
Error, *: the factor of a cochain must lie in GF(3), the field of the complex, but is 1/3

# A space that is already known to be zero.
gap> sl := SimpleLieAlgebra( "A", 1, Rationals );; H := LieCohomology( sl, 2 );
<H^2 of dimension 0 over Rationals>
gap> LieClassCoefficients( H, Basis( LieCoboundaries( sl, 2 ) )[1] ); Coefficients( Basis( H ), Zero( H ) );
[  ]
[  ]
gap> H = TrivialSubspace( LieCochains( sl, 2 ) ); IsZero( Random( H ) ); Size( H ); Dimension( H + H );
true
true
1
0
gap> Z2 := LieCocycles( sl, 2 );; U := Subspace( Z2, [] );;
gap> U = H; H = U; Zero( Z2 ) in U; Basis( Z2 )[1] in U; U + Z2 = Z2; IsSubset( Z2, U ); Dimension( Intersection( U, Z2 ) );
true
true
true
false
true
true
0
