gap> START_TEST( "text/reader.tst" );
gap> SizeScreen( [ 400 ] );;
gap> file := Filename( DirectoryTemporary(), "algebra.txt" );;
gap> read := function( bytes )
>      FileString( file, CopyToStringRep( List( bytes, CharInt ) ) );
>      return LieAlgebraText( ReadLieAlgebra( Rationals, file ) );
>    end;;
gap> codes := text -> List( text, IntChar );;
gap> wide := { points, order } -> Concatenation( List( points,
>      point -> List( order, power -> QuoInt( point, 256 ^ power ) mod 256 ) ) );;

# Line ends, byte-order marks, UTF-16 and UTF-32, with the Unicode minus; Latin-1 in a comment
gap> clean := "basis: x, y, z\n[x,y] = z\n[x,z] = -y\n";;
gap> points := Concatenation( codes( "[x,y] = z\r\n\r\n[x,z] = " ), [ 8722 ], codes( "y\r\n" ) );;
gap> marked := Concatenation( [ 65279 ], points );;
gap> List( [ codes( clean ), codes( "[x,y] = z\r[x,z] = −y" ), Concatenation( [ 239, 187, 191 ], codes( clean ) ),
>            wide( marked, [ 0, 1 ] ), wide( marked, [ 1, 0 ] ), wide( points, [ 0, 1 ] ), wide( points, [ 1, 0 ] ),
>            wide( marked, [ 0 .. 3 ] ), wide( marked, [ 3, 2, 1, 0 ] ), codes( Concatenation( "# Gr\366bner\n", clean ) ) ],
>          bytes -> read( bytes ) = clean );
[ true, true, true, true, true, true, true, true, true, true ]

# Bad files
gap> read( codes( "[x,y] = \226z" ) );
Error, ReadLieAlgebra: line 1, column 9: expected UTF-8 or UTF-16, found the byte 0x96; save the text as UTF-8
gap> read( wide( marked, [ 0, 1 ] ){ [ 1 .. 9 ] } );
Error, ReadLieAlgebra: the text is in UTF-16, but ends in the middle of a character
gap> read( wide( Concatenation( marked, codes( "[x,!" ) ), [ 0, 1 ] ) );
Error, ReadLieAlgebra: line 4, column 4: expected a name, a number or an operator, found "!"
gap> read( [] );
Error, ReadLieAlgebra: line 1, column 1: expected brackets, structure equations or a line "basis: ...", found the end of the text
gap> ReadLieAlgebra( Rationals, "no such file" );
Error, ReadLieAlgebra: there is no readable file "no such file"
gap> ReadLieAlgebra( Rationals, "." );
Error, ReadLieAlgebra: there is no readable file "."
gap> ReadLieAlgebra( Rationals, 3 );
Error, ReadLieAlgebra: <filename> must be the name of a file, not 3
gap> STOP_TEST( "text/reader.tst" );
