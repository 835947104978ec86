/* The one function of Windows's bcryptprimitives.dll that Rust's runtime imports. Wine 8 has no such library. */
#include <windows.h>

#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size)
{
    return size <= MAXDWORD && RtlGenRandom(data, (ULONG)size);
}
