from ctypes import *
L=CDLL('/tmp/lib/libcompqd.so'); L.compqd_last_error.restype=c_char_p
D=c_double;S=c_size_t
def g(m,lo,hi):
    x=(D*9)();w=(D*9)();c=S();st=L.compqd_gauss((D*len(m))(*m),None,S(len(m)),S(1),D(lo),D(hi),None,x,w,byref(c),None,None)
    print(st,c.value,x[:c.value],w[:c.value],L.compqd_last_error() if st else '')
for b in (float('inf'),1.79e308,1e300,1e30):
  for s in (1,1e-9,1e9): g([v*s**k for k,v in enumerate([1,0,1,0,3,0])],-b,b); g([v*s**k for k,v in enumerate([1,1,2,6,24,120])],0,b)
g([],0,1);g([1],0,1)
p=c_void_p();print(L.compqd_laplace_plan(None,S(0),None,byref(p)),L.compqd_last_error())
print(L.compqd_laplace_plan_line(None,S(0),D(1),D(1),S(5),None,byref(p)),L.compqd_last_error())
for a in ([0,0,1,1],[1e-300,1e300,1e300],[1e300,1e300,1e-300]):
    z=(D*8)();r=(D*4)();c=S();print(L.compproqd_roots((D*len(a))(*a),None,S(len(a)),None,z,r,byref(c)),z[:2*c.value],r[:c.value])
