# Runs every .tst file below tst/ and the examples of the manual, and counts the files.
LoadPackage( "lsac", false );

CallFuncList( function()
  local root, below, isAbsent, canRun, files, failed, file;
  root := DirectoriesPackageLibrary( "lsac", "" )[1];

  below := function( path )
    if not IsDirectoryPath( path ) then
      return Filtered( [ path ], name -> EndsWith( name, ".tst" ) );
    fi;
    return Concatenation( List( Difference( DirectoryContents( path ), [ ".", ".." ] ),
                                name -> below( Concatenation( path, "/", name ) ) ) );
  end;

  isAbsent := function( need )
    if need = "lsac-worker" then
      return Filename( [ root ], "bin/lsac-worker" ) = fail
        or Filename( DirectoriesSystemPrograms(), "mpirun" ) = fail;
    fi;
    return not IsBound( GAPInfo.PackagesInfo.( need ) );
  end;

  # A first line "# needs: ..." names optional packages, or the worker.
  canRun := function( file )
    local words, absent;
    words := SplitString( SplitString( StringFile( file ), "\n" )[1], " " );
    if not StartsWith( words, [ "#", "needs:" ] ) then
      return true;
    fi;
    absent := First( words{ [ 3 .. Length( words ) ] }, isAbsent );
    if absent <> fail then
      Print( "SKIPPED ", file, ": no ", absent, "\n" );
    fi;
    return absent = fail;
  end;

  files := Concatenation( Filtered( below( Filename( root, "tst" ) ), canRun ),
                          ReadAsFunction( Filename( root, "tst/examples.g" ) )() );
  failed := 0;
  for file in files do
    Print( "testing ", ReplacedString( file, Filename( root, "" ), "" ), "\n" );
    if not Test( file, rec( compareFunction := "uptowhitespace", width := 80 ) ) then
      failed := failed + 1;
    fi;
  od;

  Print( "GAP test files: ", Length( files ) - failed, " passed, ", failed, " failed\n" );
  if failed = 0 then
    # TestPackage looks for this line.
    Print( "#I  No errors detected while testing\n" );
  fi;
  QuitGap( failed = 0 );
end, [] );
