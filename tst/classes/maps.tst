# Induced maps.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

# Restriction from sl(3) to a root sl(2) keeps the class of degree 3; to a Borel subalgebra it kills it.
gap> sl := SimpleLieAlgebra( "A", 2, Rationals );; x := Basis( sl );;
gap> H := LieCohomology( sl, 3 );;
gap> List( [ [ 1, 4 ], [ 1, 2, 7, 8 ] ], indices -> Dimension( Image( LieRestriction( H, Subalgebra( sl, x{ indices } ) ) ) ) );
[ 1, 0 ]

# The class of SU(3)/SO(3) is the class of degree 5 of SU(3).
gap> so := Subalgebra( sl, [ x[1] - x[4], x[2] - x[5] ] );;
gap> IsBijective( LieInducedMap( LieCohomology( sl, 5, rec( relativeTo := so ) ), LieCohomology( sl, 5 ) ) );
true

# A cocycle becomes exact on its own extension.
gap> g := LSACTest.Heisenberg( Rationals );; H := LieCohomology( g, 2 );; z := Basis( H )[1];;
gap> extension := LieExtensionByClass( z );;
gap> Kernel( LieInducedMap( H, LieCohomology( extension, 2 ), rec( algebraMap := LieExtensionProjection( extension ) ) ) )
>    = Subspace( H, [ z ] );
true

# The trace of gl(2) as a map of modules, and the inclusion of sl(2), on H^3(sl(2), -).
gap> gl := FullMatrixLieAlgebra( Rationals, 2 );; s := LieDerivedSubalgebra( gl );;
gap> IsBijective( LieInducedMap( LieCohomology( s, gl, 3 ), LieCohomology( s, 3 ), rec( moduleMap := y -> TraceMat( UnderlyingRingElement( y ) ) ) ) );
true
gap> Dimension( Image( LieInducedMap( LieCohomology( s, s, 3 ), LieCohomology( s, gl, 3 ) ) ) );
0

# Restricted cochains have the same values and commute with d, in any basis; restriction is transitive.
gap> LSACTest.Failures( 30, function( source )
>      local x, h, k, c, D, y, restricted, H, line;
>      x := LSACTest.AnyInput( source, [ 3 .. 5 ] );
>      h := Subalgebra( x.algebra, List( [ 0, Random( source, 0, 1 ), 1 ], p -> LSACTest.RandomHomogeneous( source, x.algebra, p ) ) );
>      k := Random( source, 0, 3 );
>      c := LSACTest.RandomCochain( source, LieCochainComplex( x.g, x.M ), k );
>      D := LieCochainComplex( h, x.M );
>      y := List( [ 1 .. k ], i -> LSACTest.RandomElement( source, h ) );
>      restricted := LieInducedCochain( c, D );
>      H := LieCohomology( x.g, x.M, k );
>      line := LieDerivedSubalgebra( h );
>      return LieCochainValue( restricted, y ) = LieCochainValue( c, y )
>        and LieDifferential( restricted ) = LieInducedCochain( LieDifferential( c ), D )
>        and ForAll( Basis( H ), z -> Image( LieRestriction( H, line ), z )
>                    = Image( LieRestriction( LieCohomology( D, k ), line ), Image( LieRestriction( H, h ), z ) ) );
>    end );
[  ]

# Bad input.
gap> LieRestriction( H, sl );
Error, LieRestriction: <h> is no subalgebra of the algebra of <H>
gap> LieRestriction( H, Subspace( g, [ g.1, g.2 ] ) );
Error, LieRestriction: <h> must be a Lie algebra, a Lie superalgebra or a basis of one, not VectorSpace( Rationals, [ v.1, v.2 ] )
gap> LieInducedMap( H, LieCohomology( g, 1 ) );
Error, LieInducedMap: <H> and <K> have the different degrees 2 and 1
gap> LieInducedMap( H, LieCohomology( sl, 2 ) );
Error, LieInducedMap: the algebra of the target is no subalgebra of that of the source; give an algebraMap
gap> LieInducedMap( H, H, rec( algebraMap := y -> 2 * y ) );
Error, LieInducedMap: algebraMap is no homomorphism: it does not respect [v.1,v.2]
gap> LieInducedMap( H, H, rec( algebraMap := 1 ) );
Error, LieInducedMap: algebraMap must be a mapping or a function of one argument, not 1
gap> LieInducedMap( H, H, rec( map := IdFunc ) );
Error, LieInducedMap: <maps> must be one record with no other keys than algebraMap and moduleMap
gap> LieInducedMap( H, LieCohomology( g, g, 2 ) );
Error, LieInducedMap: the module of the source does not lie in that of the target; give a moduleMap
gap> LieInducedMap( H, LieCohomology( g, g, 2 ), rec( moduleMap := a -> a * g.1 ) );
Error, LieInducedMap: the map of the modules is no homomorphism: it does not respect v.2.v1
gap> LieInducedMap( H, LieCohomology( g, 2, rec( relativeTo := [ g.3 ] ) ) );
Error, LieInducedMap: the subalgebra relativeTo of the target must be mapped into that of the source
gap> LieInducedMap( H, LieCohomology( g, 2, rec( grading := [ 1, 1, 2 ], homogeneity := -2 ) ) );
Error, LieInducedMap: the image of a class does not have the homogeneity of the target
gap> LieInducedCochain( z, H );
Error, LieInducedCochain: <D> must be a complex made by LieCochainComplex, not <H^2 of dimension 2 over Rationals>
