# The Nijenhuis-Richardson bracket and deformations.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

gap> NR := LieNijenhuisRichardsonBracket;;

# The bracket is graded skew-symmetric, obeys the Jacobi identity, and dc = -[c, bracket of g].
gap> LSACTest.Failures( 30, function( source )
>      local x, C, c, sign, mu;
>      x := LSACTest.AnyInput( source, [ 3, 4 ] );
>      C := LieCochainComplex( x.g, x.g );
>      c := List( [ 0, 1, 1 ], least -> LSACTest.RandomHomogeneous( source, LieCochains( C, Random( source, least, 2 ) ),
>                                                                   Random( source, 0, Maximum( LieParities( x.g ) ) ) ) );
>      sign := ( -1 )^( ( LieCochainDegree( c[1] ) - 1 ) * ( LieCochainDegree( c[2] ) - 1 ) + LieParity( c[1] ) * LieParity( c[2] ) );
>      mu := LieDeformation( LieCochain( C, 2, [] ), 1 ).bracket[1];
>      return NR( c[1], c[2] ) = -sign * NR( c[2], c[1] )
>        and NR( c[1], NR( c[2], c[3] ) ) = NR( NR( c[1], c[2] ), c[3] ) + sign * NR( c[2], NR( c[1], c[3] ) )
>        and ForAll( c, a -> LieDifferential( a ) = -NR( a, mu ) ) and IsZero( NR( mu, mu ) )
>        and LieCochainValue( mu, x.g{ [ 1, 2 ] } ) = x.g[1] * x.g[2];
>    end );
[  ]

# The coefficient of t^n in the Jacobi sum of a deformed bracket, from the values of its terms.
gap> jacobi := function( bracket, n, y )
>      local twice;
>      twice := f -> Sum( Filtered( [ 0 .. n ], i -> Maximum( i, n - i ) < Length( bracket ) ),
>        i -> f( { a, b } -> LieCochainValue( bracket[ i + 1 ], [ a, b ] ), { a, b } -> LieCochainValue( bracket[ n - i + 1 ], [ a, b ] ) ), 0 * y[1] );
>      return twice( { p, q } -> p( q( y[1], y[2] ), y[3] ) - p( y[1], q( y[2], y[3] ) )
>                                + ( -1 )^( LieParity( y[1] ) * LieParity( y[2] ) ) * p( y[2], q( y[1], y[3] ) ) );
>    end;;
gap> holds := { B, bracket, n } -> ForAll( UnorderedTuples( BasisVectors( B ), 3 ), y -> IsZero( jacobi( bracket, n, y ) ) );;

# Deformations hold to their order; an obstruction is a class that is not zero.
gap> outcomes := [];;
gap> LSACTest.Failures( 30, function( source )
>      local x, c, result, y, mixed;
>      x := LSACTest.AnyInput( source, [ 3, 4 ] );
>      c := LSACTest.RandomHomogeneous( source, LieCocycles( x.g, x.g, 2 ), 0 );
>      mixed := LSACTest.RandomElement( source, LieCocycles( x.g, x.g, 2 ) );
>      result := LieDeformation( c, 3 );
>      AddSet( outcomes, [ result.obstructed, 1 in LieParities( x.g ) ] );
>      y := List( [ 1 .. 3 ], i -> Random( source, x.g ) );
>      return result.bracket[2] = c and ForAll( [ 0 .. Length( result.bracket ) - 1 ], n -> holds( x.g, result.bracket, n ) )
>        and LieCochainValue( LieObstruction( c ), y ) = jacobi( result.bracket{ [ 1, 2 ] }, 2, y )
>        and 2 * LieObstruction( mixed ) = NR( mixed, mixed ) and IsZero( LieDifferential( LieObstruction( mixed ) ) )
>        and ( LiePrimitive( LieObstruction( c ) ) = fail ) = ( result.obstructed and result.order = 2 )
>        and ( result.obstructed or result.exact = ForAll( [ 4 .. 6 ], n -> holds( x.g, result.bracket, n ) ) )
>        and ( not result.obstructed or ( result.obstruction in LieCohomology( x.g, x.g, 3 ) and not IsZero( result.obstruction ) ) );
>    end );
[  ]
gap> Set( outcomes, First ) = Set( [ true, false ] ) and Set( outcomes, Last ) = Set( [ true, false ] );
true

# Obstructed at order 3: no choice of c_2 helps, since the class is not of the form [c,z].
gap> g := LieAlgebraByText( Rationals, "(0,0,12,13)" );; C := LieCochainComplex( g, g );;
gap> c := LieCochain( C, 2, [ [ [ 1, 4 ], 4, 1 ], [ [ 2, 3 ], 2, 1 ], [ [ 2, 4 ], 3, 1 ], [ [ 3, 4 ], 4, 1 ] ] );;
gap> result := LieDeformation( c, 4 );; [ result.obstructed, result.order ]; holds( Basis( g ), result.bracket, 2 );
[ true, 3 ]
true
gap> LiePrimitive( NR( c, result.bracket[3] ) - result.obstruction ) <> fail;
true
gap> result.obstruction in Subspace( LieCocycles( C, 3 ), List( Basis( LieCocycles( C, 2 ) ), z -> NR( c, z ) ) ) + LieCoboundaries( C, 3 );
false

# Here the first choice of c_2 is obstructed, and another one is not.
gap> g := LieAlgebraByText( Rationals, "(0,0,0,12,13)" );;
gap> c := LieCochain( LieCochainComplex( g, g ), 2, [ [ [ 1, 4 ], 4, 1 ], [ [ 2, 4 ], 5, 1 ] ] );;
gap> LiePrimitive( NR( c, LieDeformation( c, 2 ).bracket[3] ) );
fail
gap> result := LieDeformation( c, 4 );; result.obstructed; ForAll( [ 0 .. 4 ], n -> holds( Basis( g ), result.bracket, n ) );
false
true

# An abelian algebra deforms along c if and only if c is a Lie bracket.  Characteristic 2 needs no halving.
gap> List( [ Rationals, GF( 2 ) ], function( F )
>      local g, C;
>      g := LSACTest.Algebra( F, 3, [] );
>      C := LieCochainComplex( g, g );
>      return List( [ 0, 1 ], a -> LieDeformation( LieCochain( C, 2, [ [ [ 1, 2 ], 2, 1 ], [ [ 1, 3 ], 3, 1 ],
>                                                                      [ [ 2, 3 ], 2, a ] ] ), 5 ).order );
>    end );
[ [ 5, 2 ], [ 5, 2 ] ]

# The Heisenberg algebra deforms to sl(2), also with an indeterminate for t.
gap> g := LSACTest.Heisenberg( Rationals );;
gap> c := LieCochain( LieCochainComplex( g, g ), 2, [ [ [ 3, 1 ], 1, 2 ], [ [ 3, 2 ], 2, -2 ] ] );;
gap> result := LieDeformation( c, 2 );; result.exact;
true
gap> SemiSimpleType( LieDeformedAlgebra( result.bracket, 1 ) ); IsLieNilpotent( LieDeformedAlgebra( result.bracket, 0 ) );
"A1"
true
gap> LieBettiNumbers( LieDeformedAlgebra( result.bracket, Indeterminate( Rationals, 1 ) ) );
[ 1, 0, 0, 1 ]

# D(2,1;a) is a family, so its class is not obstructed.
gap> s := LieAlgebraByName( Rationals, "D(2,1;a)", 2 );;
gap> LieDeformation( Basis( LieCohomology( s, s, 2 ) )[1], 4 ).obstructed;
false

# Bad input.
gap> LieObstruction( LieCochain( LieCochainComplex( g, g ), 2, [ [ [ 1, 3 ], 1, 1 ] ] ) );
Error, LieObstruction: <c> is no cocycle
gap> LieObstruction( Basis( LieCohomology( g, 2 ) )[1] );
Error, LieObstruction: <c> must have its values in <g>
gap> NR( c, Basis( LieCohomology( g, 2 ) )[1] );
Error, LieNijenhuisRichardsonBracket: <a> and <b> belong to different complexes
gap> LieDeformation( c, 0 );
Error, LieDeformation: <order> must be an integer that is at least 1, not 0
gap> s := LieSuperalgebraByStructureConstants( Rationals, EmptySCTable( 1, 0 ), [ 1 ] );;
gap> LieDeformation( Basis( LieCohomology( s, s, 2 ) )[1], 2 );
Error, LieDeformation: <c> must be even, since the parameter of the deformation is
gap> LieDeformedAlgebra( [ result.bracket[1], LieCochain( LieCochainComplex( g, g ), 2, [ [ [ 1, 3 ], 1, 1 ] ] ) ], 1 );
Error, LieDeformedAlgebra: <bracket> breaks the Jacobi identity at (v.1, v.2, v.3): the sum is v.3
gap> LieDeformedAlgebra( result.bracket, 0.5 );
Error, LieDeformedAlgebra: <t> has the floating-point entry 0.5; cohomology needs exact scalars, such as Rat( 0.5 )
