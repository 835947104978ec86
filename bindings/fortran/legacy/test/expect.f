C     What the test programs share.

      SUBROUTINE EXPECT(HOLDS, WHAT)
      LOGICAL HOLDS
      CHARACTER*(*) WHAT
      IF (HOLDS) RETURN
      WRITE (*, *) 'FAILED: ', WHAT
      STOP 1
      END

C     A quiet NaN, made without springing a trap.
      DOUBLE PRECISION FUNCTION QNAN()
      CHARACTER*3 TEXT
      TEXT = 'NaN'
      READ (TEXT, *) QNAN
      END

C     Whether X is NaN, also where the compiler assumes that none is.
      LOGICAL FUNCTION UNDEF(X)
      DOUBLE PRECISION X
      CHARACTER*12 TEXT
      WRITE (TEXT, '(E12.3)') X
      UNDEF = INDEX(TEXT, 'NaN') .GT. 0
      END
