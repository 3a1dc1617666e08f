# Single cochains.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

gap> g := LSACTest.Heisenberg( Rationals );;
gap> C := LieCochainComplex( g, g );;

# Unsorted tuples bring their sign, and repeated terms add up.
gap> c := LieCochain( C, 2, [ [ [ 3, 1 ], 2, 5 ], [ [ 1, 2 ], 3, 1/2 ], [ [ 1, 3 ], 2, 1 ], [ [ 2, 3 ], 1, 0 ] ] );;
gap> LieCochainTerms( c ); LieCochainVector( c ); LieCochainDegree( c );
[ [ [ 1, 2 ], 3, 1/2 ], [ [ 1, 3 ], 2, -4 ] ]
[ 0, 0, 1/2, 0, -4, 0, 0, 0, 0 ]
2
gap> c = LieCochain( C, 2, LieCochainVector( c ) ); c = LieCochain( LieCochainComplex( g, g ), 2, LieCochainTerms( c ) );
true
true
gap> c + c = 2 * c; c * 3 - c = c / ( 1/2 ); IsZero( c - c ); [ 1, 2 ] * [ c, -c ] = -c; Set( [ c, 0 * c, c ] ) = [ 0 * c, c ];
true
true
true
true
true
gap> LieCochain( C, 2, [] ) = Zero( c ); Zero( c ) = LieCochain( C, 1, [] ); IsMutable( c );
true
false
false

# What a caller changes afterwards does not reach the cochain.
gap> terms := LieCochainTerms( c );; terms[1][3] := 7;; LieCochainTerms( c )[1][3];
1/2

# Degree 0.
gap> v := LieCochain( C, 0, [ 1, 0, 0 ] );; LieCochainValue( v, [] ) = g.1; LieCochainTerms( LieDifferential( v ) );
true
[ [ [ 2 ], 3, -1 ] ]
gap> LiePrimitive( v ); LieDifferential( LiePrimitive( 0 * v ) ) = 0 * v; LieCochain( C, 0, LibraryCochain( v ) ) = v;
fail
true
true

# Values agree with those of GAP's library, for each kind of module.
gap> LSACTest.Failures( 12, function( source )
>      local x, g, V, C, c, ys, value, b;
>      x := LSACTest.RandomInput( source, Rationals, [ 1, -2 ], [ 3 .. 5 ] );
>      g := UnderlyingLeftModule( x.g );
>      V := Random( source, [ [], [ g ], [ x.V ], [ FullMatrixLieAlgebra( Rationals, Length( x.V[1] ) ) ] ] );
>      C := CallFuncList( LieCochainComplex, Concatenation( [ x.g ], V ) );
>      c := LSACTest.RandomCochain( source, C, 3 );
>      ys := List( [ 1 .. 3 ], i -> LSACTest.RandomElement( source, g ) );
>      value := LieCochainValue( c, ys );
>      if V = [] then value := [ value ]; fi;
>      b := LSACTest.RandomCochain( source, C, 1 );
>      return value = ExtRepOfObj( ValueCochain( Concatenation( [ LibraryCochain( c ) ], ys ) ) )
>        and LieCochain( C, 2, LieCoboundaryOperator( LibraryCochain( b ) ) ) = LieDifferential( b );
>    end );
[  ]

# On basis vectors of a superalgebra, values follow from the coordinates by the sign rule.
gap> LSACTest.Failures( 20, function( source )
>      local x, n, C, c, tuple, expected;
>      x := LSACTest.RandomSuperInput( source, Rationals, [ 3 .. 5 ] );
>      n := Length( x.V[1] );
>      C := LieCochainComplex( x.g, x.V );
>      c := LSACTest.RandomCochain( source, C, 4 );
>      tuple := List( [ 1 .. 4 ], i -> Random( source, 1, Length( x.g ) ) );
>      expected := LSACTest.Value( LieParities( x.g ), n, LSACTest.Coordinates( LieParities( x.g ), n, 4 ),
>                                  LieCochainVector( c ), tuple );
>      return LieCochainValue( c, x.g{ tuple } ) = expected and ( IsZero( expected )
>        or LieCochainValue( LieCochain( C, 4, [ [ tuple, 1, 7 ] ] ), x.g{ tuple } )[1] = 7 );
>    end );
[  ]
