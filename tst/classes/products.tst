# Cup products.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

gap> g := LSACTest.Heisenberg( Rationals );; e := Basis( LieCochains( g, 1 ) );;
gap> a := e[1] + 2 * e[3];; b := e[2] - 5 * e[1];; u := g.1 + g.2;; v := g.3 - 7 * g.2;;
gap> value := { c, y } -> LieCochainValue( c, [ y ] );;
gap> LieCochainValue( a ^ b, [ u, v ] ) = value( a, u ) * value( b, v ) - value( a, v ) * value( b, u );
true

# Coordinates are values, so the n-th power of an odd form has the coordinate n!.
gap> q := Basis( LieCochains( LieSuperalgebraByStructureConstants( Rationals, EmptySCTable( 1, 0 ), [ 1 ] ), 1 ) )[1];;
gap> powers := [ q ];; for i in [ 2 .. 100 ] do powers[i] := q ^ powers[ i - 1 ]; od;
gap> LieCochainVector( powers[100] ^ powers[100] ) = [ Factorial( 200 ) ];
true

# Leibniz, associativity and graded commutativity, with and without a parity on V.
gap> LSACTest.Failures( 40, function( source )
>      local x, p, q, random, a, b, c, plain, leibniz, commutes;
>      x := LSACTest.AnyInput( source, [ 3 .. 5 ] );
>      p := Random( source, 0, 2 );
>      q := Random( source, 0, 2 );
>      random := space -> LSACTest.RandomHomogeneous( source, space, Random( source, 0, Maximum( LieParities( x.g ) ) ) );
>      a := random( LieCochains( x.g, p ) );
>      b := random( LieCochains( x.g, q ) );
>      c := random( LieCochains( x.g, x.M, q ) );
>      plain := LSACTest.RandomElement( source, LieCochains( x.g, x.V, q ) );
>      leibniz := { a, b } -> LieDifferential( a ^ b ) = LieDifferential( a ) ^ b + ( -1 )^LieCochainDegree( a ) * a ^ LieDifferential( b );
>      commutes := { a, b } -> a ^ b = ( -1 )^( p * q + LieParity( a ) * LieParity( b ) ) * b ^ a;
>      return ForAll( [ b, c, plain ], other -> leibniz( a, other ) and leibniz( other, a ) )
>        and commutes( a, b ) and commutes( a, c ) and ( a ^ b ) ^ c = a ^ ( b ^ c ) and ( a ^ c ) ^ b = a ^ ( c ^ b );
>    end );
[  ]

# The Leibniz rule for the bracket and for the action as pairings.
gap> LSACTest.Failures( 20, function( source )
>      local x, p, a, leibniz;
>      x := LSACTest.AnyInput( source, [ 3, 4 ] );
>      p := Random( source, 0, 2 );
>      a := LSACTest.RandomElement( source, LieCochains( x.g, x.g, p ) );
>      leibniz := { b, pairing } -> LieDifferential( LieCupProduct( a, b, pairing ) )
>        = LieCupProduct( LieDifferential( a ), b, pairing ) + ( -1 )^p * LieCupProduct( a, LieDifferential( b ), pairing );
>      return leibniz( LSACTest.RandomElement( source, LieCochains( x.g, x.g, 1 ) ), \* )
>        and leibniz( LSACTest.RandomElement( source, LieCochains( x.g, x.M, 1 ) ), \^ );
>    end );
[  ]

# The Killing form makes the Cartan 3-cocycle from the identity map and its differential.
gap> sl := SimpleLieAlgebra( "A", 1, Rationals );; K := KillingMatrix( Basis( sl ) );;
gap> identity := LieCochain( LieCochainComplex( sl, sl ), 1, Concatenation( IdentityMat( 3 ) ) );;
gap> killing := { x, y } -> Coefficients( Basis( sl ), x ) * K * Coefficients( Basis( sl ), y );;
gap> z := LieCupProduct( identity, LieDifferential( identity ), killing );;
gap> LieCochainValue( z, Basis( sl ) ) = 3 * killing( sl.1, sl.2 * sl.3 ); z in LieCohomology( sl, 3 );
true
true
gap> C := LieCochainComplex( sl, List( [ 1 .. 3 ], i -> NullMat( 2, 2 ) ) );;
gap> LieCochainVector( LieCupProduct( identity, LieDifferential( identity ), { x, y } -> [ 0, killing( x, y ) ], C ) )
>    = [ 0, LieCochainVector( z )[1] ];
true

# Bad input.
gap> LieCupProduct( a, 1 );
Error, LieCupProduct: <b> must be a cochain made by lsac, not 1
gap> LieCupProduct( a, z );
Error, LieCupProduct: <a> and <b> belong to different complexes: their algebras or bases differ
gap> LieCupProduct( identity, identity );
Error, LieCupProduct: neither <a> nor <b> has trivial coefficients, so a <pairing> is needed
gap> LieCupProduct( identity, identity, 5 );
Error, LieCupProduct: <pairing> must be a function of two arguments, not 5
gap> LieCupProduct( identity, identity, { x, y } -> "no" );
Error, LieCupProduct: the values of <pairing> must be scalars, or lie in the module of <a> or of <b>, or in that of a complex <C> given after it
gap> LieCupProduct( identity, identity, \*, LieCochainComplex( g ) );
Error, LieCupProduct: <C> must be a complex of cochains of the algebra of <a> and <b>
