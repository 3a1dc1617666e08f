gap> START_TEST( "text/scalars.tst" );
gap> SizeScreen( [ 400 ] );;
gap> show := function( F, text )
>      local g, printed;
>      g := LieAlgebraByText( F, text );
>      printed := LieAlgebraText( g );
>      Print( ReplacedString( Chomp( printed ), "\n", "; " ), "\n" );
>      return StructureConstantsTable( Basis( LieAlgebraByText( F, printed ) ) ) = StructureConstantsTable( Basis( g ) );
>    end;;
gap> constant := { F, text } -> StructureConstantsTable( Basis( LieAlgebraByText( F, text ) ) )[1][2][2][1];;

# Parameters, also written against their neighbours
gap> F := FunctionField( Rationals, [ "a", "lambda", "b_1" ] );;
gap> a := IndeterminatesOfFunctionField( F )[1];;
gap> show( F, "[x,y] = y, [x,z] = az" );
basis: x, y, z; [x,y] = y; [x,z] = a*z
true
gap> show( F, """[e_1,e_2] = -2\lambda e_2 + \frac{1-a}{a^2}e_3 + ab_1 e_4 + aae_5""" );
basis: e1, e2, e3, e4, e5; [e1,e2] = -2*lambda*e2 + (-a + 1)/a^2*e3 + a*b_1*e4 + a^2*e5
true
gap> show( F, "(0, a12, λ13, a^2e^{14}, (1+a)15, a^-1*16)" );
basis: e1, e2, e3, e4, e5, e6; [e1,e2] = -a*e2; [e1,e3] = -lambda*e3; [e1,e4] = -a^2*e4; [e1,e5] = (-a - 1)*e5; [e1,e6] = -1/a*e6
true
gap> List( [ "[x,y] = 1/2 a y", "[x,y] = 1/(2a) y", "[x,y] = -a^2y" ], text -> constant( F, text ) ) = [ a / 2, 1 / ( 2 * a ), -a ^ 2 ];
true
gap> g := LieAlgebraByName( F, "D(2,1;a)", 1 / ( a - 1 ) );;
gap> LieAlgebraText( LieAlgebraByText( F, LieLaTeX( g ) ) ) = LieAlgebraText( g );
true

# A vector hides a parameter of its name, unless it is quoted
gap> show( F, "[a,b] = c" );
basis: "a", b, c; ["a",b] = c
true
gap> show( F, "[\"a\",b] = a b" );
basis: "a", b; ["a",b] = a*b
true
gap> show( F, "[x,y] = 1/2a y" );
Error, LieAlgebraByText: line 1, column 12: it is ambiguous whether this factor belongs to the divisor; expected "*" or parentheses
gap> show( F, "[x,y] = az" );
Error, LieAlgebraByText: line 1, column 9: "az" is ambiguous, since it begins with a parameter; expected "*" after the parameter, or the name in a line "basis: ..."
gap> show( F, "[x,y] = a" );
Error, LieAlgebraByText: line 1, column 9: expected a vector or 0, found a scalar
gap> show( F, "[x,y] = y/(a-a)" );
Error, LieAlgebraByText: line 1, column 12: expected a divisor that is not zero in FunctionField(Rationals,["a","lambda","b_1"])
gap> show( F, "[x,y] = (a+lambda+b1)^1000 y" );
Error, LieAlgebraByText: line 1, column 10: expected a coefficient whose terms, degree and 64-bit words add up to at most 1000

# Number fields
gap> List( [ "iy", "\\sqrt{2}y", "Sqrt(-2)*y", "E(8)^3 y", "\\zeta_8 y" ], text -> constant( CF( 8 ), Concatenation( "[x,y] = ", text ) ) )
>    = [ E( 4 ), Sqrt( 2 ), Sqrt( -2 ), E( 8 ) ^ 3, E( 8 ) ];
true
gap> show( Field( Sqrt( 5 ) ), "[x,y] = (1+√5)/2 y" );
basis: x, y; [x,y] = (-E(5)^2 - E(5)^3)*y
true
gap> show( AlgebraicExtension( Rationals, Indeterminate( Rationals, 1 ) ^ 3 - 2, "r" ), "[x,y] = y/r + 3x" );
basis: x, y; [x,y] = 3*x + 1/2*r^2*y
true
gap> show( CF( 3 ), "[x,y] = i y" );
Error, LieAlgebraByText: line 1, column 9: expected coefficients in CF(3), found E(4)
gap> show( Cyclotomics, "[x,y] = E(1000000007) y" );
Error, LieAlgebraByText: line 1, column 9: expected a root that lies in Cyclotomics, and a conductor of at most 1000 for all roots together
gap> show( Cyclotomics, "[x,y] = E(997) y + E(991) y" );
Error, LieAlgebraByText: line 1, column 20: expected a root that lies in Cyclotomics, and a conductor of at most 1000 for all roots together
gap> show( Cyclotomics, "[x,y] = y/(E(997) + 2)" );
Error, LieAlgebraByText: line 1, column 12: expected a divisor with a conductor of at most 200

# Finite fields and the integers
gap> show( GF( 7 ), "[x,y] = 1/2 y + 7z" );
basis: x, y, z; [x,y] = -3*y
true
gap> show( GF( 9 ), "[x,y] = Z(9)^11 y + Z(3) x" );
basis: x, y; [x,y] = -x + Z(9)^3*y
true
gap> show( GF( 3, 12 ), "[x,y] = (Z(3,12)^5 - 1) y" );
basis: x, y; [x,y] = (-1 + Z(3,12)^5)*y
true
gap> show( GF( NextPrimeInt( 10 ^ 20 ) ), "[x,y] = -2y" );
basis: x, y; [x,y] = -2*y
true
gap> show( Integers, "odd: q; [q,q] = 4/2 h" );
basis: q, h; odd: q; [q,q] = 2*h
true
gap> show( GF( 5 ), "[x,y] = 0.2y" );
Error, LieAlgebraByText: line 1, column 9: expected a divisor that is not zero in GF(5)
gap> show( GF( 5 ), "[x,y] = Z(25) y" );
Error, LieAlgebraByText: line 1, column 9: expected an element of GF(5)
gap> show( Integers, "[x,y] = y/2" );
Error, LieAlgebraByText: line 1, column 9: expected coefficients in Integers, found 1/2
gap> show( GF( 3 ), "odd: q, r; [q,q] = h, [h,q] = r" );
Error, LieAlgebraByText: the text breaks the super Jacobi identity: [q,[q,q]] must be 0
gap> STOP_TEST( "text/scalars.tst" );
