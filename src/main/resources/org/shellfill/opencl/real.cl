// The precision and work-group size of every program. The host defines GROUP, a power of two.

#ifdef DOUBLE_PRECISION
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
typedef double real;
typedef double8 real8;
#define convert_real8 convert_double8
#else
typedef float real;
typedef float8 real8;
#define convert_real8 convert_float8
#endif

// One size for all launches, because some drivers compile a kernel anew for each.
#define KERNEL kernel __attribute__((reqd_work_group_size(GROUP, 1, 1))) void
#define ITEM ((int)get_local_id(0))
#define GROUP_INDEX ((int)get_group_id(0))

// A work item's whole task between two barriers. Kept out of line, its branches stay hidden from
// PoCL's pass that cuts a kernel at its barriers, which miscompiles some of them in release 3.1.
#define STAGE __attribute__((noinline)) void
