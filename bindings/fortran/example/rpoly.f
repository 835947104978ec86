C     A replacement for the Jenkins-Traub routine RPOLY. Link it in
C     place of the old one; its callers need no change.
C
C     OP      in      DEGREE+1 coefficients, in DESCENDING powers
C     DEGREE  in/out  the degree; on failure, 0 roots were found
C     ZEROR   out     real parts of the roots, in ascending order
C     ZEROI   out     their imaginary parts
C     FAIL    out     true if the leading coefficient is zero, or the
C                     roots were not found
      SUBROUTINE RPOLY(OP, DEGREE, ZEROR, ZEROI, FAIL)
      USE COMPQD
      IMPLICIT NONE
      INTEGER DEGREE
      DOUBLE PRECISION OP(*), ZEROR(*), ZEROI(*)
      LOGICAL FAIL
      COMPLEX(KIND(1D0)), ALLOCATABLE :: Z(:)
      INTEGER STAT
C
      CALL COMPQD_ROOTS(OP(DEGREE+1:1:-1), Z, STAT=STAT)
C     RPOLY promises no accuracy, so roots with wide radii (those of
C     high multiplicity) count as found.
      FAIL = STAT .NE. COMPQD_OK .AND. STAT .NE. COMPQD_INACCURATE
      IF (.NOT. FAIL) FAIL = SIZE(Z) .NE. DEGREE
      IF (FAIL) THEN
         DEGREE = 0
      ELSE
         ZEROR(1:DEGREE) = DBLE(Z)
         ZEROI(1:DEGREE) = AIMAG(Z)
      END IF
      END
C
C     A caller that knows nothing of compqd. It solves
C     (X - 1)(X - 2)(X**2 + 2 X + 5) = 0.
      PROGRAM LEGACY
      DOUBLE PRECISION OP(5), ZR(4), ZI(4), WR(4), WI(4)
      INTEGER N, I
      LOGICAL FAIL
      EXTERNAL RPOLY
      DATA OP /1D0, -1D0, 1D0, -11D0, 10D0/
      DATA WR /-1D0, -1D0, 1D0, 2D0/, WI /-2D0, 2D0, 0D0, 0D0/
C
      N = 4
      CALL RPOLY(OP, N, ZR, ZI, FAIL)
      IF (FAIL) STOP 1
      DO 10 I = 1, N
         WRITE (*, '(2F20.15)') ZR(I), ZI(I)
         IF (ABS(ZR(I)-WR(I)) + ABS(ZI(I)-WI(I)) .GT. 1D-15) STOP 2
   10 CONTINUE
      OP(1) = 0D0
      CALL RPOLY(OP, N, ZR, ZI, FAIL)
      IF (.NOT. FAIL .OR. N .NE. 0) STOP 3
      END
