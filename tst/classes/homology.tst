# Homology with cycles.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

# Kostant: H_1 of the triangular matrices is spanned by the simple root vectors.
gap> g := LieAlgebraByName( Rationals, "triangular", 4 );;
gap> H := LieHomology( g, 1 ); Set( Basis( H ), String );
<H_1 of dimension 3 over Rationals>
[ "E12", "E23", "E34" ]
gap> LieBettiNumbers( LieChainComplex( g ) );
[ 1, 3, 5, 6, 5, 3, 1 ]

# The signs of the boundary.
gap> g := LieAlgebraByText( Rationals, "[x,y] = y" );;
gap> LieDifferential( LieCochain( LieChainComplex( g ), 2, [ 1 ] ) );
-y
gap> LieDifferential( LieCochain( LieChainComplex( g, g ), 1, [ [ [ 1 ], 2, 1 ] ] ) );
-y
gap> List( [ 0 .. 2 ], k -> BasisVectors( Basis( LieHomology( g, g, k ) ) ) );
[ [ x ], [ x(x)x ], [  ] ]

# The bases against dense linear algebra, the dimensions against the cohomology of the dual module.
gap> LSACTest.Failures( 40, function( source )
>      local x, k, C, boundaries, cycles, H, c, z, b;
>      x := LSACTest.AnyInput( source, [ 3 .. 5 ] );
>      k := Random( source, 0, 3 );
>      C := LieChainComplex( x.g, x.V );
>      boundaries := LSACTest.Echelon( LieDifferentialMatrix( C, k + 1 ) );
>      cycles := LSACTest.Kernel( LSACTest.Vectors( LieCochains( C, k ) ),
>                                 v -> LieCochainVector( LieDifferential( LieCochain( C, k, v ) ) ) );
>      H := LieHomology( x.g, x.V, k );
>      c := LSACTest.RandomCochain( source, C, k + 1 );
>      b := LieDifferential( c );
>      z := LSACTest.RandomElement( source, LieHomology( C, k ) );
>      return IsZero( LieDifferential( b ) )
>        and LieSuperdimension( LieHomology( x.g, x.M, k ) ) = LieSuperdimension( LieCohomology( x.g, LieDualModule( x.M ), k ) )
>        and List( [ LieCocycles, LieCoboundaries ], f -> Dimension( f( C, k ) ) ) = List( [ cycles, boundaries ], Length )
>        and Dimension( H ) = Length( cycles ) - Length( boundaries )
>        and LSACTest.Vectors( H ) = LSACTest.Quotient( cycles, boundaries )
>        and LSACTest.Vectors( LieCocycles( C, k ) ) = cycles and LSACTest.Vectors( LieCoboundaries( C, k ) ) = boundaries
>        and Length( LieCocycleEquations( C, k ) ) + Length( cycles ) = Dimension( LieCochains( C, k ) )
>        and ForAll( LieCoboundaryEquations( C, k ), row -> IsZero( row * LieCochainVector( b ) ) )
>        and LieClassCoefficients( H, z + b ) = Coefficients( Basis( H ), z )
>        and LieDifferential( LiePrimitive( b ) ) = b
>        and ( k >= Length( x.g ) or LieDifferentialMatrix( LieChainComplex( x.g ), k + 1 ) = TransposedMat( LieDifferentialMatrix( x.g, k ) ) );
>    end );
[  ]

# The homogeneity of a chain is the sum of its degrees.
gap> g := LSACTest.Heisenberg( Rationals );;
gap> LieCohomologyTable( LieHomology( g, g, 1, rec( grading := [ 1, 1, 2 ] ) ) );
[ [ 2, 4, 3, 0, 3 ], [ 3, 4, 4, 2, 2 ], [ 4, 1, 1, 1, 0 ] ]
gap> List( [ 2 .. 4 ], h -> Length( Basis( LieHomology( g, g, 1, rec( grading := [ 1, 1, 2 ], homogeneity := h ) ) ) ) );
[ 3, 2, 0 ]

# Chains are no cochains.
gap> z := Basis( LieHomology( g, 1 ) )[1];; z = Basis( LieCohomology( g, 1 ) )[1];
false
gap> LieCochainValue( z, [ g.1 ] );
Error, LieCochainValue: <c> must be a cochain, but is a chain
gap> z + Basis( LieCohomology( g, 1 ) )[1];
Error, +: the cochains belong to different complexes
