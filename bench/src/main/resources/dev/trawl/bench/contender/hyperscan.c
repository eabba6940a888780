/* The native half of Hyperscan.java. */
#include <hs/hs.h>
#include <jni.h>
#include <stdlib.h>

#define METHOD(name) JNICALL Java_dev_trawl_bench_contender_Hyperscan_##name

typedef struct {
  hs_database_t *database;
  hs_scratch_t *scratch;
} matcher;

static void fail(JNIEnv *env, const char *message) {
  (*env)->ThrowNew(env, (*env)->FindClass(env, "java/lang/IllegalArgumentException"), message);
}

JNIEXPORT jlong METHOD(compile)(JNIEnv *env, jclass type, jobject buffer, jintArray end_array,
                                jboolean ignore_case) {
  const char *bytes = (*env)->GetDirectBufferAddress(env, buffer);
  unsigned count = (*env)->GetArrayLength(env, end_array);
  jint *ends = (*env)->GetIntArrayElements(env, end_array, NULL);
  const char **patterns = calloc(count, sizeof *patterns);
  size_t *lengths = calloc(count, sizeof *lengths);
  unsigned *ids = calloc(count, sizeof *ids);
  unsigned *flags = calloc(count, sizeof *flags);
  for (unsigned i = 0, start = 0; i < count; start = ends[i++]) {
    patterns[i] = bytes + start;
    lengths[i] = ends[i] - start;
    ids[i] = i;
    flags[i] = ignore_case ? HS_FLAG_CASELESS : 0;
  }
  matcher *made = calloc(1, sizeof *made);
  hs_compile_error_t *error;
  if (hs_compile_lit_multi(patterns, flags, ids, lengths, count, HS_MODE_BLOCK, NULL,
                           &made->database, &error) != HS_SUCCESS) {
    fail(env, error->message);
    hs_free_compile_error(error);
  } else if (hs_alloc_scratch(made->database, &made->scratch) != HS_SUCCESS) {
    fail(env, "no scratch space");
  }
  free(patterns);
  free(lengths);
  free(ids);
  free(flags);
  (*env)->ReleaseIntArrayElements(env, end_array, ends, JNI_ABORT);
  return (jlong)made;
}

static int tally(unsigned id, unsigned long long from, unsigned long long to, unsigned flags,
                 void *context) {
  jlong *totals = context;
  totals[0]++;
  totals[1] += id;
  return 0;
}

JNIEXPORT void METHOD(scan)(JNIEnv *env, jclass type, jlong handle, jobject buffer,
                            jintArray end_array, jlongArray result) {
  matcher *made = (matcher *)handle;
  const char *bytes = (*env)->GetDirectBufferAddress(env, buffer);
  unsigned count = (*env)->GetArrayLength(env, end_array);
  jint *ends = (*env)->GetPrimitiveArrayCritical(env, end_array, NULL);
  jlong totals[2] = {0, 0};
  for (unsigned i = 0, start = 0; i < count; start = ends[i++]) {
    hs_scan(made->database, bytes + start, ends[i] - start, 0, made->scratch, tally, totals);
  }
  (*env)->ReleasePrimitiveArrayCritical(env, end_array, ends, JNI_ABORT);
  (*env)->SetLongArrayRegion(env, result, 0, 2, totals);
}

typedef struct {
  JNIEnv *env;
  jobject tally;
  jmethodID on_match;
  jint *pattern_ends;
} listener;

static int tell_one(unsigned id, unsigned long long from, unsigned long long to, unsigned flags,
                    void *context) {
  listener *java = context;
  jint length = java->pattern_ends[id] - (id == 0 ? 0 : java->pattern_ends[id - 1]);
  (*java->env)->CallBooleanMethod(java->env, java->tally, java->on_match, id, (jint)to - length,
                                  (jint)to);
  return (*java->env)->ExceptionCheck(java->env);
}

JNIEXPORT void METHOD(tell)(JNIEnv *env, jclass type, jlong handle, jobject buffer, jint length,
                            jintArray end_array, jobject tally) {
  matcher *made = (matcher *)handle;
  listener java = {env, tally,
                   (*env)->GetMethodID(env, (*env)->GetObjectClass(env, tally), "onMatch", "(III)Z"),
                   (*env)->GetIntArrayElements(env, end_array, NULL)};
  hs_scan(made->database, (*env)->GetDirectBufferAddress(env, buffer), length, 0, made->scratch,
          tell_one, &java);
  (*env)->ReleaseIntArrayElements(env, end_array, java.pattern_ends, JNI_ABORT);
}

JNIEXPORT jlong METHOD(size)(JNIEnv *env, jclass type, jlong handle) {
  size_t size = 0;
  hs_database_size(((matcher *)handle)->database, &size);
  return size;
}

JNIEXPORT jstring METHOD(version)(JNIEnv *env, jclass type) {
  return (*env)->NewStringUTF(env, hs_version());
}

JNIEXPORT void METHOD(free)(JNIEnv *env, jclass type, jlong handle) {
  matcher *made = (matcher *)handle;
  hs_free_scratch(made->scratch);
  hs_free_database(made->database);
  free(made);
}
