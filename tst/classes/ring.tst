# The cohomology ring.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

# H^*(sl3) is an exterior algebra on the degrees 3 and 5.
gap> sl := SimpleLieAlgebra( "A", 2, Rationals );;
gap> List( LieCohomologyGenerators( sl ), LieCochainDegree );
[ 3, 5 ]
gap> ring := LieCupProductTable( sl );; ring.degrees;
[ 0, 3, 5, 8 ]
gap> x := Basis( AlgebraByStructureConstants( Rationals, ring.table ) );;
gap> x[1] * x[2] = x[2]; IsZero( x[2] * x[2] ); IsZero( x[3] * x[3] ); IsZero( x[2] * x[3] ); x[2] * x[3] = -x[3] * x[2];
true
true
true
false
true

# Borel: degree 2 generates the cohomology of a flag manifold.  The exponents of B2 are 1 and 3.
gap> List( LieCohomologyGenerators( sl, rec( relativeTo := CartanSubalgebra( sl ) ) ), LieCochainDegree );
[ 2, 2 ]
gap> List( LieCohomologyGenerators( SimpleLieAlgebra( "B", 2, Rationals ) ), LieCochainDegree );
[ 3, 7 ]

# One odd vector gives divided powers: one generator over Q, and one for each power of p over GF(p).
gap> List( [ Rationals, GF( 3 ) ], F -> List( LieCohomologyGenerators(
>      LieSuperalgebraByStructureConstants( F, EmptySCTable( 1, Zero( F ) ), [ 1 ] ), 10 ), LieCochainDegree ) );
[ [ 1 ], [ 1, 3, 9 ] ]

# The table is associative, holds the classes of the products, and the generators generate minimally.
gap> LSACTest.Failures( 15, function( source )
>      local x, ring, A, B, i, j, difference, generators, spans;
>      x := LSACTest.AnyInput( source, [ 3 .. 5 ] );
>      ring := LieCupProductTable( x.g, 3 );
>      A := AlgebraByStructureConstants( x.F, ring.table );
>      B := Basis( A );
>      i := Random( source, 1, Length( B ) );
>      j := Random( source, Filtered( [ 1 .. Length( B ) ], j -> ring.degrees[i] + ring.degrees[j] <= 3 ) );
>      difference := ring.basis[i] ^ ring.basis[j];
>      difference := difference - Sum( ListN( ring.table[i][j][2], ring.basis{ ring.table[i][j][1] }, \* ), 0 * difference );
>      generators := List( LieCohomologyGenerators( x.g, 3 ), c -> B[ Position( ring.basis, c ) ] );
>      spans := list -> Dimension( Subalgebra( A, Concatenation( [ B[1] ], list ) ) ) = Length( B );
>      return IsAssociative( A ) and LiePrimitive( difference ) <> fail and spans( generators )
>        and not ForAny( generators, y -> spans( Difference( generators, [ y ] ) ) );
>    end );
[  ]

# The Heisenberg algebra: x^y = -dz, so <x,x,y> = -x^z, and all products of degree 2 vanish.
gap> g := LieAlgebraByText( Rationals, "[x,y] = z" );; e := Basis( LieCochains( g, 1 ) );;
gap> product := LieMasseyProduct( e[1], e[1], e[2] );;
gap> product.representative; Dimension( product.indeterminacy ); product.containsZero;
-x*^z*
0
false

# With a further central vector w, the indeterminacy is spanned by x^w and y^w.
gap> g := LieAlgebraByText( Rationals, "basis: x, y, z, w\n [x,y] = z" );; f := Basis( LieCochains( g, 1 ) );;
gap> product := LieMasseyProduct( f[1], f[1], f[2] );; BasisVectors( Basis( product.indeterminacy ) ); product.containsZero;
[ x*^w*, y*^w* ]
false
gap> LieMasseyProduct( f[1], f[1], f[1] ).containsZero; LieMasseyProduct( f[1], f[4], f[1] );
true
fail

# Bad input.
gap> LieMasseyProduct( e[1], e[3], e[2] );
Error, LieMasseyProduct: <b> is no cocycle
gap> LieMasseyProduct( e[1], e[1], f[2] );
Error, LieMasseyProduct: the arguments belong to different complexes
gap> LieMasseyProduct( e[1], e[1] );
Error, LieMasseyProduct: the arguments must be ( [<C>, ]<a>, <b>, <c> )
gap> LieCupProductTable( LieCochainComplex( g, g ) );
Error, LieCupProductTable: products of classes need cochains with trivial coefficients
gap> LieCohomologyGenerators( LieAlgebraByName( Rationals, "gl", 1, 1 ) );
Error, LieCohomologyGenerators: <top> is required: <g> has an odd part, so its complex is infinite
gap> LieCohomologyGenerators( g, -1 );
Error, LieCohomologyGenerators: <top> must be an integer that is at least 0, not -1
gap> LieCohomologyGenerators( g, rec( grading := [ 1, 1, 2, 1 ], homogeneity := -1 ) );
Error, LieCohomologyGenerators: one homogeneity is not closed under products; leave out the option homogeneity
gap> LieCupProductTable( LSACTest.Algebra( Rationals, 14, [] ) );
Error, LieCupProductTable: the dense result, 16384 x 16384, is too large to hold; give a smaller degree <top>
