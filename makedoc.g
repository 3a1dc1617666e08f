# Builds the manual as text and HTML, and as PDF where pdflatex is installed: gap makedoc.g
LoadPackage( "GAPDoc" );

CallFuncList( function()
  local arguments;
  arguments := [ Directory( "doc" ), "lsac", [], "lsac", "../../.." ];
  if Filename( DirectoriesSystemPrograms(), "pdflatex" ) = fail then
    Add( arguments, "nopdf" );
  fi;
  SetInfoLevel( InfoGAPDoc, 1 );
  SetGapDocLaTeXOptions( "utf8" );
  CallFuncList( MakeGAPDocDoc, arguments );
  CopyHTMLStyleFiles( "doc" );
end, [] );

QUIT;
