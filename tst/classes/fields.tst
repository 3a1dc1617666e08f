# Classes over fields whose scalars do not cross to the kernel as they are.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;
gap> functions := FunctionField( Rationals, [ "a" ] );;
gap> cubic := AlgebraicExtension( Rationals, UnivariatePolynomial( Rationals, [ -2, 0, 0, 1 ] ) );;
gap> fields := [ [ Cyclotomics, E( 5 ) ], [ cubic, RootOfDefiningPolynomial( cubic ) ], [ GF( 3^11 ), Z( 3, 11 ) ],
>                [ GF( 2^61 - 1 ), 7 * One( GF( 2^61 - 1 ) ) ], [ functions, IndeterminatesOfFunctionField( functions )[1] ] ];;
gap> over := holds -> PositionsProperty( fields, pair -> holds( pair[1], pair[2] ) <> true );;

# The constants are integers, and the scalar a lies outside the field that they generate.
gap> over( function( F, a )
>      local g, e, H, z, extension;
>      g := LSACTest.Heisenberg( F );
>      e := Basis( LieCochains( g, 1 ) );
>      H := LieCohomology( g, 2 );
>      z := ( a * e[1] + e[2] ) ^ ( e[3] - a * e[1] );
>      extension := LieExtensionByClass( z );
>      return LieClassCoefficients( H, z ) = [ a, One( F ) ] and LieDifferential( LiePrimitive( a * e[1] ^ e[2] ) ) = a * e[1] ^ e[2]
>        and Dimension( Subspace( H, [ a * Basis( H )[1], Basis( H )[1] ] ) ) = 1 and H = LieCohomology( g, 2 )
>        and LieMasseyProduct( a * e[1], e[1], e[2] ).representative = -a * e[1] ^ e[3]
>        and LieCochainValue( z, [ g.1, g.3 ] ) = a and LieCochain( LieCochainComplex( g ), 2, LibraryCochain( z ) ) = z
>        and LieCochainAction( a * g.1, e[3] ) = -a * e[2] and extension.1 * extension.3 = a * extension.4
>        and List( LieCohomologyGenerators( g ), LieCochainDegree ) = [ 1, 1, 2, 2 ]
>        and LieClassCoefficients( LieHomology( g, 1 ), LieCochain( LieChainComplex( g ), 1, [ a, 1, a ] ) ) = [ a, One( F ) ];
>    end );
[  ]

# A subalgebra that needs a: the Cartan subalgebra of sl(2) through h + a e, which leaves the 2-sphere.
gap> over( function( F, a )
>      local g, h, H;
>      g := LSACTest.Algebra( F, 3, [ [ 1, 2, 3, 1 ], [ 3, 1, 1, 2 ], [ 3, 2, 2, -2 ] ] );
>      h := Subalgebra( g, [ g.3 + a * g.1 ] );
>      H := LieCohomology( g, 2, rec( relativeTo := h ) );
>      return LieBettiNumbers( g, rec( relativeTo := h ) ) = [ 1, 0, 1, 0 ]
>        and ForAll( Basis( g ), y -> IsZero( LieCochainValue( Basis( H )[1], [ Basis( h )[1], y ] ) ) )
>        and IsZero( Image( LieRestriction( LieCohomology( g, 0 ), h ), Zero( LieCohomology( g, 0 ) ) ) );
>    end );
[  ]

# A deformation with the coefficient a.
gap> over( function( F, a )
>      local g, c, result;
>      g := LSACTest.Heisenberg( F );
>      c := LieCochain( LieCochainComplex( g, g ), 2, [ [ [ 3, 1 ], 1, a ], [ [ 3, 2 ], 2, -a ] ] );
>      result := LieDeformation( c, 2 );
>      return result.exact and LieBettiNumbers( LieDeformedAlgebra( result.bracket, a ) ) = [ 1, 0, 0, 1 ];
>    end );
[  ]

# Cartan's quartic in characteristic 0.
gap> List( fields{ [ 1, 2, 5 ] }, function( pair )
>      local p;
>      p := LieParabolicGrading( pair[1], "G", 2, [ 1 ] );
>      return List( LieHighestWeights( LieCohomology( p.negative, p.algebra, 2 ), p.zero ), part -> [ part.weight, part.dimension ] );
>    end );
[ [ [ [ 4 ], 5 ] ], [ [ [ 4 ], 5 ] ], [ [ [ 4 ], 5 ] ] ]

# Eigenvalues of a matrix that is not diagonal: h acts on the plane of x + y and y with the weights 1 and 2.
gap> List( fields{ [ 1, 2, 5 ] }, function( pair )
>      local g, plane;
>      g := LSACTest.Algebra( pair[1], 3, [ [ 1, 2, 2, 1 ], [ 1, 2, 3, 1 ], [ 1, 3, 3, 2 ] ] );
>      plane := Subalgebra( g, [ g.2, g.3 ] );
>      return Set( LieHighestWeights( LieCohomology( plane, 1 ), [], [ g.1 ] ), part -> part.weight[1] ) = Set( [ -1, -2 ] * One( pair[1] ) );
>    end );
[ true, true, true ]

# A module over a larger field than g, and a Lie ring, which counts as an algebra over the rationals.
gap> line := LSACTest.Algebra( Rationals, 1, [] );;
gap> C := LieCochainComplex( line, [ [ [ E( 4 ), 1 ], [ 1, -E( 4 ) ] ] ] );;
gap> LSAC( C, 0 ); LieCochainVector( Basis( LieCochains( line, 1 ) )[1] ^ Basis( LieCohomology( C, 0 ) )[1] );
[ [ 1, -E(4) ] ]
[ 1, -E(4) ]
gap> LieExtensionByClass( LieCochain( C, 2, [] ) );
Error, LieExtensionByClass: <g> must be defined over GaussianRationals, the field of the complex
gap> ring := LSACTest.Heisenberg( Integers );;
gap> LSAC( ring, ring, 2 ) = LSAC( LSACTest.Heisenberg( Rationals ), List( Basis( ring ), y -> AdjointMatrix( Basis( ring ), y ) ), 2 );
true
gap> LieBettiNumbers( ring, rec( relativeTo := [ ring.3 ] ) ); LieCochainValue( Basis( LieCohomology( ring, 1 ) )[1] / 2, [ ring.1 ] );
[ 1, 2, 1, 0 ]
1/2
