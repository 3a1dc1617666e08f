# The action of a normaliser on cochains and on classes.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

# An algebra acts on the cochains of its derived algebra: a representation that commutes with d.
gap> LSACTest.Failures( 40, function( source )
>      local x, ideal, V, k, c, y, sign, act, z;
>      x := LSACTest.AnyInput( source, [ 3 .. 6 ] );
>      ideal := LieDerivedSubalgebra( x.algebra );
>      V := Random( source, [ x.M, x.algebra, LieModuleByMatrices( x.algebra, x.V ) ] );
>      k := Random( source, 0, 3 );
>      c := LSACTest.RandomCochain( source, LieCochainComplex( ideal, V ), k );
>      y := List( [ 1, 2 ], i -> LSACTest.RandomHomogeneous( source, x.algebra, Random( source, 0, Maximum( LieParities( x.g ) ) ) ) );
>      sign := ( -1 )^( LieParity( y[1] ) * LieParity( y[2] ) );
>      act := LieCochainAction;
>      z := LSACTest.RandomElement( source, LieCocycles( x.g, x.V, k ) );
>      return LieDifferential( act( y[1], c ) ) = act( y[1], LieDifferential( c ) )
>        and act( y[1] * y[2], c ) = act( y[1], act( y[2], c ) ) - sign * act( y[2], act( y[1], c ) )
>        and act( y[1] + y[2], c ) = act( y[1], c ) + act( y[2], c )
>        and ( k > 0 or V = x.algebra or LieCochainValue( act( y[1], c ), [] ) = y[1] ^ LieCochainValue( c, [] ) )
>        and LiePrimitive( act( y[1], z ) ) <> fail;
>    end );
[  ]

# Hochschild and Serre: H^k(n + h) is the sum of the H^p(h, H^(k-p)(n)) for a reductive complement h.
gap> p := LieParabolicGrading( Rationals, "A", 3, [ 2 ] );;
gap> parabolic := Subalgebra( p.algebra, Concatenation( BasisVectors( Basis( p.zero ) ), BasisVectors( Basis( p.positive ) ) ) );;
gap> modules := List( [ 0 .. 2 ], k -> LieCohomologyModule( LieCohomology( p.positive, parabolic, k ), p.zero ) );;
gap> List( [ 0 .. 2 ], k -> Sum( [ 0 .. k ], q -> LieBettiNumbers( p.zero, modules[ q + 1 ], [ k - q ] )[1] ) )
>    = LieBettiNumbers( parabolic, parabolic, [ 0 .. 2 ] );
true

# The module is one of GAP's.  H^2 of the abelian nilradical is its exterior square, 3 + 3.
gap> M := LieCohomologyModule( LieCohomology( p.positive, 2 ), p.zero );;
gap> IsAlgebraModule( M ); Dimension( M ); Dimension( SubAlgebraModule( M, [ Basis( M )[1] ] ) );
true
6
3
gap> y := Basis( p.zero )[1];; List( Basis( M ), v -> ExtRepOfObj( y ^ v ) ) = List( Basis( M ), v -> LieCochainAction( y, ExtRepOfObj( v ) ) );
true

# A superalgebra acts on the classes of an ideal; the check of the module axiom accepts the result.
gap> s := LieAlgebraByName( Rationals, "gl", 1, 1 );;
gap> M := LieCohomologyModule( LieCohomology( LieDerivedSubalgebra( s ), 3 ), s );;
gap> IsLieCochainComplex( LieCochainComplex( s, M ) ); LieSuperdimension( M );
true
[ 0, 2 ]

# Bad input.
gap> c := Basis( LieCohomology( p.positive, 2 ) )[1];;
gap> LieCochainAction( Basis( p.negative )[1], c );
Error, LieCochainAction: <x> does not normalise <g>: it maps e010 out of it
gap> LieCochainAction( s.1, c );
Error, LieCochainAction: <x> must lie in <g> or in an algebra that contains <g>
gap> LieCochainAction( y, Basis( LieCochains( p.positive, List( [ 1 .. 4 ], i -> [ [ 0 ] ] ), 1 ) )[1] );
Error, LieCochainAction: <x> does not act on <V>, whose matrices are those of <g> alone
gap> LieCochainAction( y, Basis( LieCochains( p.positive, LieTrivialModule( p.positive ), 1 ) )[1] );
Error, LieCochainAction: <x> does not act on <V>, which is a module for a smaller algebra
gap> LieCochainAction( y, Basis( LieCochains( p.positive, Subspace( p.algebra, [ Basis( p.positive )[1] ] ), 1 ) )[1] );
Error, LieCochainAction: <x> does not preserve <V>: it maps e010 out of it
gap> LieCohomologyModule( LieCohomology( p.positive, 2 ), p.algebra );
Error, LieCohomologyModule: <g0> does not normalise <g>: it maps e010 out of it
gap> LieCohomologyModule( LieCohomology( p.positive, 2, rec( relativeTo := [ Basis( p.positive )[1] ] ) ), p.zero );
Error, LieCohomologyModule: <g0> does not normalise the subalgebra in the option relativeTo
gap> LieCohomologyModule( LieCohomology( p.positive, 1, rec( grading := [ 1, 2, 3, 4 ], homogeneity := -1 ) ), p.zero );
Error, LieCohomologyModule: <g0> does not have degree 0, so it does not act on one homogeneity
gap> LieCohomologyModule( LieHomology( p.positive, 1 ), p.zero );
Error, LieCohomologyModule: <H> must be cohomology, but is homology

# A zero space that has been looked at is still a module, with no highest weight, and still maps.
gap> H := LieCohomology( p.positive, 5 );
<H^5 of dimension 0 over Rationals>
gap> Dimension( LieCohomologyModule( H, p.zero ) ); LieHighestWeights( H, p.zero ); IsBijective( LieRestriction( H, p.positive ) );
0
[  ]
true

# A vector of the module is written as its cocycle.
gap> g := LieAlgebraByText( Rationals, "[x,y] = z" );;
gap> LieLaTeX( Basis( LieCohomologyModule( LieCohomology( g, 1 ), g ) )[2] );
"{y}^{*}"
